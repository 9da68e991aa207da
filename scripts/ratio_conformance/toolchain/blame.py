"""Telling whether the error in another header, or in the module std, involves <ratio>.

From outside, nobody can tell which of the two is then at fault. Only the first error counts. No
wording is matched, but a compiler quotes names in any language.
"""

from __future__ import annotations

import linecache
import re
from pathlib import Path

from ..cases.reserved_names import SYNOPSIS, is_reserved
from . import diagnostics

_PUBLIC = SYNOPSIS | {"num", "den"}
_NAME = re.compile(r"[A-Za-z_]\w*")
_STRING_OR_COMMENT = re.compile(r'"(?:\\.|[^"\\\n])*"|//.*')
_TEMPLATE_PARAMETER = re.compile(r"\b(?:class|typename)\s+(\w+)\s*[,>=]")
_ABOUT_RATIOS = re.compile(r"(?<![a-z])ratio(?![a-z])|::\s*(num|den)\b", re.IGNORECASE)


def involves_ratio(output: str, header: Path) -> bool:
    """Whether the first error involves <ratio>, which is `header`. `output` must hold no warning."""
    if not (error := diagnostics.first_error(output)):
        return False
    if _is_part_of_ratio(error.file, header):
        return True
    line = _STRING_OR_COMMENT.sub("", linecache.getline(str(error.file), error.line))
    if line.lstrip().startswith("#"):
        return False
    names = set(_NAME.findall(line))
    # An assertion that fails is about every name in it, and any other error about those it quotes.
    if not ("static_assert" in names and "assert" in error.message):
        names &= _names_quoted_in(error.message)
    # A note may point at <ratio> only to suggest a name that is spelled much the same.
    if (note := error.note) and _is_part_of_ratio(note.file, header):
        noted = _NAME.findall(linecache.getline(str(note.file), note.line))
        if names.intersection(noted):
            return True
    # A reserved name in a line about ratios may be a helper that <ratio> is meant to provide.
    others = names - _template_parameters_in(header) - _template_parameters_in(error.file)
    may_be_a_helper = any(map(is_reserved, others)) and _ABOUT_RATIOS.search(line)
    return bool(names & _PUBLIC or may_be_a_helper)


def _template_parameters_in(file: Path) -> set[str]:
    return set(_TEMPLATE_PARAMETER.findall("".join(linecache.getlines(str(file)))))


def _names_quoted_in(message: str) -> set[str]:
    """Template arguments are left out: an error about duration<long, ratio<60>> is not about ratio."""
    while (shorter := re.sub(r"<[^<>]*>", "", message)) != message:
        message = shorter
    return set(_NAME.findall(message))


def _is_part_of_ratio(file: Path, header: Path) -> bool:
    """A library may keep the text of <ratio> in a file such as bits/ratio.h."""
    return file == header or file.stem.strip("_") == "ratio"
