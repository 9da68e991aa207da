"""What the shards of one run must have in common. Paths are left out, as machines differ in them."""

from __future__ import annotations

import contextlib
import hashlib
import os
import re
from collections.abc import Iterator
from pathlib import Path

from .. import __version__
from ..basics.errors import NoVerdict
from ..cases.suite import load_suite
from ..expectations.entries import Expectations
from ..toolchain import flags, line_markers
from ..toolchain.builds.base import Build, Site
from ..toolchain.builds.modules import std_module_source
from ..toolchain.compilation import Fault
from ..toolchain.configuration import Configuration
from .plan import Plan


def digest(plan: Plan) -> str:
    facts: list[object] = [__version__, [[case.id for case in b.cases] for b in plan.batches]]
    for configuration in plan.configurations:
        about, driver = configuration.description, configuration.driver
        words = driver.cxx[flags.first_flag_in(driver.cxx) :] + driver.flags
        options = flags.spelled_out(words, driver.QUOTING)
        expected = Expectations.of(plan.expected, about)
        facts += [
            (configuration.name, about.compiler_version, about.finest_version),
            [word for option in options for word in option if not _is_a_path(word)],
            [sorted(each) for each in (expected.failures, expected.refused, expected.untested)],
            sorted((case, sorted(names)) for case, names in expected.names.items()),
            [entry.ceilings for entry in expected.ceilings.values()],
            sorted(expected.rejected),
            [each.modes for each in expected.complete],
            (expected.release, expected.complete_up_to),
            sorted(_digests_of(_files_of_library(configuration))),
        ]
    return hashlib.sha256(ascii(facts).encode()).hexdigest()[:16]


def _is_a_path(word: str) -> bool:
    """cl's options start with a slash too."""
    return bool(re.search(r".[/\\]", word)) or (word.startswith("/") and os.path.exists(word))


def _files_of_library(configuration: Configuration) -> set[Path]:
    """Returns the library's files that a case can reach: its headers, and its module's sources."""
    folders = configuration.library_folders
    headers = [configuration.library.header, "version"]
    headers += [case.name for case in load_suite().other_headers]
    program = "".join(f"#if __has_include(<{h}>)\n#include <{h}>\n#endif\n" for h in headers)
    with configuration.workspace.scratch() as scratch:
        try:
            text = Build(Site(configuration, scratch, scratch)).preprocess(program).output
        except Fault as fault:
            raise NoVerdict(f"{fault.cause}.") from None
    # A missing file ends the preprocessing, so the headers after it are taken as they are.
    reached = [*line_markers.files_in(text), *(f / name for f in folders for name in headers)]
    files = {file for file in reached if any(map(file.is_relative_to, folders))}
    if source := std_module_source(configuration):
        files.update([source, *source.parent.glob("std/*")])
    return {configuration.header, *configuration.forced_files, *files}


def _digests_of(files: set[Path]) -> Iterator[tuple[str, str]]:
    for file in files:
        with contextlib.suppress(OSError):  # A launcher may compile on another machine.
            yield file.name, hashlib.sha256(file.read_bytes()).hexdigest()
