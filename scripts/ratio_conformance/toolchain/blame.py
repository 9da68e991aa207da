"""Telling whether <ratio> is the reason why another header, or the module std, does not compile.

Only the first error counts. No wording is matched, but a compiler quotes names in any language.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from ..cases.reserved_names import SYNOPSIS, is_reserved
from . import diagnostics
from .builds.base import Build
from .compilation import Compilation
from .line_markers import PreprocessedText

_PUBLIC = SYNOPSIS | {"num", "den"}
_NAME = re.compile(r"[A-Za-z_]\w*")
_STRING = re.compile(r'"(?:\\.|[^"\\\n])*"')
_ABOUT_RATIOS = re.compile(r"(?<![a-z])ratio(?![a-z])|::\s*(num|den)\b", re.IGNORECASE)


def name_at_fault(output: str, preprocess: Callable[[], Compilation], build: Build) -> str | None:
    """Returns the name of <ratio> on which a compilation failed, or None if it failed otherwise.

    The name is empty if the error lies in <ratio> itself. `output` must hold no warning, and
    `preprocess` gives the text of the program that failed.
    """
    if not (error := diagnostics.first_error(output)):
        return None
    if _is_part_of_ratio(error.file, build):
        return ""
    text = PreprocessedText(preprocess().output)
    line = text.line_at(error.file, error.line)
    if not line or not text.has(build.configuration.header):
        return None
    statement = _STRING.sub("", text.statement_around(line))
    names: list[str] = list(dict.fromkeys(_NAME.findall(_STRING.sub("", line.text))))
    quoted = _names_quoted_in(error.message)
    # A note that leads into <ratio> is about what <ratio> declares.
    if error.note and _is_part_of_ratio(error.note.file, build):
        quoted.update(_names_quoted_in(error.note.message))

    for name in filter(is_reserved, names):
        is_helper = _is_used(name, line.text, name in quoted) and _ABOUT_RATIOS.search(statement)
        if is_helper and text.first_line_with(name) == line:  # So nothing has declared it.
            return name
    # An assertion that fails is about every name in it.
    is_assertion = statement.lstrip().startswith("static_assert") and "assert" in error.message
    names = _NAME.findall(statement) if is_assertion else [name for name in names if name in quoted]
    for name in names:
        if name in _PUBLIC or _is_a_helper_of_ratio(name, text, build):
            return name
    return None


def _names_quoted_in(message: str) -> set[str]:
    """Template arguments are left out: an error about duration<long, ratio<60>> is not about ratio."""
    while (shorter := re.sub(r"<[^<>]*>", "", message)) != message:
        message = shorter
    return set(_NAME.findall(message))


def _is_part_of_ratio(file: Path, build: Build) -> bool:
    """A library may keep the text of <ratio> in a file such as bits/ratio.h."""
    return file == build.configuration.header or file.stem.strip("_") == "ratio"


def _is_used(name: str, line: str, is_quoted: bool) -> bool:
    """Whether the line uses the name. A line that declares a name is the first to mention it too."""
    if re.search(
        rf"\b(class|struct|typename|using|namespace)\s+{name}\b(?!\s*(::|<.*>\s*::))", line
    ):
        return False
    if re.search(rf"::\s*{name}\b|\b{name}\s*(<|::)", line):
        return True
    return is_quoted and bool(re.search(rf"[=(,<]\s*{name}\b", line))


def _is_a_helper_of_ratio(name: str, text: PreprocessedText, build: Build) -> bool:
    first = text.first_line_with(name)
    if not first or not _is_part_of_ratio(first.file, build):
        return False
    # That is not enough for a template's parameter or a member, which any header may name alike.
    program = f"#include <ratio>\nnamespace std {{ namespace ours {{ using std::{name}; }} }}\n"
    is_nested = re.search(rf"::\s*{name}\b", text.whole) and not re.search(
        rf"\b(class|typename)\s+{name}\s*[,>=]|>\s*::\s*{name}\b", text.whole
    )
    is_in_std = build.plain().build(program).accepted
    return is_in_std or bool(is_nested and is_reserved(name))
