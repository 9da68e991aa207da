"""The comments that tell the loader what a piece of a test file is, such as `// ill-formed`."""

from __future__ import annotations

import re
from difflib import get_close_matches
from enum import Enum
from typing import NamedTuple

from ..basics.editions import EDITIONS
from .heading import RELEASE
from .pieces import Piece, Sort


class Word(str, Enum):
    NONE = ""
    ILL_FORMED = "ill-formed"
    LINKS = "links"
    CONTROL = "control"
    CASE = "case"
    CASES = "cases"
    REPEATS = "repeats"


class Marker(NamedTuple):
    word: Word = Word.NONE
    repeats: str = ""  # The stem of a test file.
    since: str = ""  # An edition.
    added: str = ""  # A release.


_MARKER = re.compile(
    r"(?:(?P<word>ill-formed|links|control|cases?)|repeats: (?P<repeats>[\w./]+))?"
    rf"(?:(?<=case); needs: (?P<since>{'|'.join(map(re.escape, EDITIONS))}))?"
    rf"(?:(?:^|; )added: (?P<added>{RELEASE}))?"
)
_WORDS = [*(word.value for word in Word if word), "added", "needs", "requirement"]
# A marker starts with one word, which punctuation, a path or a release follows. Prose does not.
_START = re.compile(r"(ill.formed|[\w-]+)(?:$|[:;,.]| \S+/\S+$| [\d.]+$| added\b)")


def marker_of(piece: Piece) -> Marker:
    """Returns a piece's marker. A comment that is nearly one, or is out of place, is an error."""
    remark, others = piece.remark, piece.inner_remarks
    if piece.cpp.startswith("namespace ") and others:  # Its marker is at its opening brace.
        remark, others = others[0], (*others[1:], remark)
    for each in filter(_is_like_a_marker, others):
        raise piece.place.error(f"'// {each}' is inside this statement. Is a ; or a }} missing?")
    if not remark:
        return Marker()
    if not (found := _MARKER.fullmatch(remark)):
        if _is_like_a_marker(remark):
            raise piece.place.error(f"'// {remark}' is not a marker. See docs/writing-a-test.md.")
        return Marker()
    word, repeats, since, added = found.groups("")
    if bool(repeats) != (piece.sort is Sort.COMMENT):
        where = "stand on a line of its own" if repeats else "follow its case on the same line"
        raise piece.place.error(f"'// {remark}' must {where}.")
    return Marker(Word.REPEATS if repeats else Word(word), repeats, since, added)


def _is_like_a_marker(remark: str) -> bool:
    start = _START.match(remark.lower())
    return bool(start and get_close_matches(start[1], _WORDS, 1, 0.8))
