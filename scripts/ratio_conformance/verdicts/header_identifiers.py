"""The identifiers that <ratio> brings in, apart from those of other standard headers."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..cases.suite import load_suite
from ..results.causes import ReasonKind
from ..toolchain import line_markers
from ..toolchain.builds.base import Build
from ..toolchain.compilation import Fault

_ALWAYS = ("climits", "cstddef", "cstdint", "type_traits")
_DIVIDER = "ratio_own_text_follows"
_NOT_CODE = re.compile(
    r"""/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\b\d[\w']*"""
    r"|^[ \t]*\#[ \t]*(?:(?:include|pragma|error|warning|line)[^\n]*|\w+)",
    re.DOTALL | re.MULTILINE,
)


class OwnText(NamedTuple):
    includes: str  # The standard headers that <ratio> uses, which are not on trial.
    identifiers: list[str]


def own_text(build: Build) -> OwnText:
    """Returns the identifiers in <ratio> and its private headers, and what else it includes."""
    return build.once("own text", lambda: _own_text(build))


def _own_text(build: Build) -> OwnText:
    used = line_markers.files_in(build.preprocess("#include <ratio>\n").output)
    standard = {case.name for case in load_suite().other_headers} | {"version"}
    others = [file.name for file in used if file.name in standard]
    if _brings_ratio(others, build):  # Its text would come in with theirs.
        others = [name for name in others if not _brings_ratio([name], build)]
    always = present(_ALWAYS, build)
    # A private header may only share the name of a standard one that this library lacks.
    for names in (dict.fromkeys([*always, *others]), always):
        includes = "".join(f"#include <{name}>\n" for name in names)
        compiled = build.preprocess(f"{includes}{_DIVIDER}\n#include <ratio>\n")
        if compiled.accepted:
            break
    else:
        raise Fault("", compiled.output, ReasonKind.MISSING_HEADER)
    before, _, after = compiled.output.partition(_DIVIDER)
    # The files themselves hold what preprocessing removes: guards, and other macros.
    files = set(line_markers.files_in(after)) - set(line_markers.files_in(before))
    texts = [text for _, text in line_markers.sections(after)] + [_read(file) for file in files]
    found = {
        name
        for text in texts
        for name in re.findall(r"[A-Za-z_]\w*", _NOT_CODE.sub(" ", text), re.ASCII)
    }
    return OwnText(includes, sorted(found))


def _brings_ratio(headers: list[str], build: Build) -> bool:
    """Whether including these headers includes <ratio> too."""
    text = build.preprocess("".join(f"#include <{name}>\n" for name in headers)).output
    return build.configuration.header in line_markers.files_in(text)


def present(headers: Sequence[str], build: Build) -> list[str]:
    """Returns the headers that the library has, or all of them if the compiler cannot tell."""
    asked = "".join(f'#if !__has_include(<{h}>)\nratio_lacks "{h}"\n#endif\n' for h in headers)
    compiled = build.once(asked, lambda: build.preprocess(asked))
    lacking = re.findall(r'(?m)^ratio_lacks "(.+)"', compiled.output) if compiled.accepted else []
    return [header for header in headers if header not in lacking]


def _read(file: Path) -> str:
    try:
        return file.read_text(encoding="utf-8", errors="replace")
    except OSError:  # A launcher may compile on another machine.
        return ""
