"""Asking whether a program's `#include <ratio>` is where the compiler reads that header."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..cases.library import Library
from ..results.causes import Inability
from .compiler_checks import Questioner, includes
from .drivers.base import Driver

# GCC reads this before every program. It holds only macros with reserved names.
_ALWAYS_READ = "stdc-predef.h"


def forced_files(ask: Questioner, driver: Driver) -> tuple[Path, ...]:
    """Returns the files that the compiler reads before a program's first line."""
    answer = ask.preprocess(driver)
    files = answer.files if answer else []
    return tuple(file for file in files if file.name != _ALWAYS_READ and file.is_file())


def spoilt(
    ask: Questioner, driver: Driver, library: Library, header: Path, forced: tuple[Path, ...]
) -> Inability | None:
    """Returns what keeps a case from seeing all that including the header does, if anything."""
    if header in forced:
        return Inability.ALREADY_INCLUDED
    if driver.reads_headers_as_modules:
        as_built = replace(driver, reads_headers_as_modules=False)
        answer = ask.preprocess(as_built, includes([library.header]))
        if not answer or header not in answer.files:
            return Inability.INCLUDED_AS_MODULE
    if any(
        not file.suffix or file.name == "stdint.h" for file in forced
    ):  # As C++ headers are named.
        return Inability.HEADERS_FIRST
    return None
