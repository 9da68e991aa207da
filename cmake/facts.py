"""Reads a settings file from RatioConformance.cmake.

It has a line `kind=value` for each thing that CMake knows. A test's command cannot hold them:
only file(GENERATE) evaluates a target's properties for one language.
"""

import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import NoReturn


@dataclass
class Facts:
    """Each field is a kind of line. A list collects all the lines of its kind."""

    # From the call.
    argument: list[str] = field(default_factory=list)
    header: str = ""
    out: str = ""

    # The compiler.
    compiler: str = ""
    compiler_flags: str = ""
    implicit_folder: list[str] = field(default_factory=list)
    environment: list[str] = field(default_factory=list)
    cl: str = ""
    sdk: list[str] = field(default_factory=list)

    # What a consumer gets from its directory and from the library.
    macro: list[str] = field(default_factory=list)
    flag: list[str] = field(default_factory=list)
    directory_folder: list[str] = field(default_factory=list)
    folder: list[str] = field(default_factory=list)
    system_folder: list[str] = field(default_factory=list)
    plain_folder: list[str] = field(default_factory=list)

    # What decides the mode. As in CMake's variables, a dialect is STANDARD or EXTENSION.
    standard: str = ""
    is_required: str = ""
    dialect: str = ""
    feature: list[str] = field(default_factory=list)
    default_standard: str = ""
    default_dialect: str = ""
    flag_of_mode: list[str] = field(default_factory=list)  # 17 EXTENSION -std=gnu++17
    standard_of_feature: list[str] = field(default_factory=list)  # cxx_constexpr 11
    cmp0128: str = ""
    cmake_version: str = ""


def fail(message: str) -> NoReturn:
    print(f"ratio-conformance: error: {message}", file=sys.stderr)
    sys.exit(2)


def read(path: Path) -> Facts:
    try:
        text = path.read_text(encoding="utf-8", errors="surrogateescape")
    except OSError as error:
        fail(f"cannot read {path}: {error.strerror}. Run CMake again.")
    facts = Facts()
    kinds = vars(facts)
    for line in filter(None, text.split("\n")):
        kind, _, value = line.partition("=")
        if kind not in kinds:
            fail(f"a value from CMake has a line break before <{line}>. Remove it.")
        if isinstance(kinds[kind], str):
            kinds[kind] = value
        elif value:
            kinds[kind].append(value)
    return facts
