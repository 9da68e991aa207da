"""The plain build, which every other kind extends."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from ...cases.model import Case
from ...results.causes import Inability, ReasonKind
from ..compilation import Compilation
from ..configuration import Configuration
from ..flags import Command, quote
from ..once import once
from ..process import write_source
from . import precompiled

T = TypeVar("T")


class Unable(Exception):
    """The toolchain or the library cannot build this kind of program, and <ratio> is not why."""

    def __init__(self, inability: Inability, output: str = "") -> None:
        self.inability = inability
        self.output = output


class UnitRejected(Exception):
    """<ratio> keeps the header unit or the module from being built, so every case fails."""

    def __init__(self, reason: ReasonKind, output: str) -> None:
        self.reason = reason
        self.output = output


class Site(NamedTuple):
    """Where programs are built."""

    configuration: Configuration
    scratch: Path  # A folder for this job alone.
    shared: Path  # A folder for all the workers on the configuration.
    isolates: bool = False  # If set, no shortcut is taken.
    purpose: str = "verdicts"  # What is learnt for another purpose cannot change a verdict.


class Build:
    """The plain build, in which a program is only checked for errors."""

    subject = ""  # What goes untested if the toolchain is unable.
    POINTS_AT_CASES = True  # Whether an error names the statement that caused it.
    PRECOMPILES = True

    def __init__(self, site: Site) -> None:
        self.site = site
        self.configuration, self.scratch = site.configuration, site.scratch
        self.driver = self.configuration.driver
        self.cwd: Path | None = None
        self.flags: Command = ()

    def plain(self) -> Build:
        """Returns a plain build of the same configuration, whatever kind this one is."""
        return Build(self.site)

    def once(self, question: object, find_out: Callable[[], T]) -> T:
        """Finds something out, unless a worker on this configuration already has."""
        return once(self.site.shared, question, find_out)

    def prepare(self) -> None:
        """Does what the first case needs to have been done. Raises Unable or UnitRejected."""

    def check_toolchain(self, failed: Sequence[Case]) -> None:
        """After a failure, raises Unable if a correct library would have failed too."""

    def build(self, program: str, flags: Command = (), first: str = "") -> Compilation:
        """Builds a program. `first` is its first lines, if they are worth precompiling."""
        flags = self.flags + flags
        # A precompiled header would come after whatever the flags put first.
        is_first = not self.configuration.forced_files and not self.driver.reads_headers_as_modules
        if first and is_first and self.PRECOMPILES and not self.site.isolates:
            driver = self.driver.with_flags(*self.flags)
            if instead := precompiled.flags_for(first, driver, self.site.shared, self.scratch):
                flags += instead
                program = program.replace(first, "\n" * first.count("\n"), 1)
        return self.run(
            self.command(self._written(program), flags), is_probe=not self.POINTS_AT_CASES
        )

    def build_once(self, program: str, flags: Command = ()) -> Compilation:
        """Builds a program, unless a worker on this configuration has already built it."""
        question = type(self).__name__, self.driver.flags, self.flags, flags, program
        return self.once(question, lambda: self.build(program, flags))

    def preprocess(self, program: str) -> Compilation:
        return self.run(self.driver.preprocess(self._written(program)))

    def probe(self, program: str) -> Compilation:
        """Builds a program that shows whether the toolchain has this kind of build at all."""
        return self.run(self.command(self._written(program), self.flags))

    def reproduction(self, source: Path) -> str:
        """Returns the command line with which a user can build `source` in the same way."""
        return quote([self.command(source, self.flags)])

    def command(self, source: Path, flags: Command) -> Command:
        return self.driver.with_flags(*flags).check(source)

    def run(self, command: Command, is_probe: bool = True) -> Compilation:
        compiled = self.driver.run(command, self.cwd, is_probe)
        # Temporary names would make two runs' results differ.
        root = re.escape(str(self.configuration.workspace.root))
        output = re.sub(rf"(/\.)?{root}[^\s:'\"]*[/\\]", "<temporary>/", compiled.output)
        output = output.replace(self.scratch.name, "test")
        return compiled._replace(output=output)

    def _written(self, program: str) -> Path:
        return write_source(self.scratch / f"{self.scratch.name}.cpp", program)


def require(compiled: Compilation, inability: Inability) -> None:
    """Raises Unable unless a program that should always work was accepted."""
    if not compiled.accepted:
        raise Unable(inability, compiled.output)
