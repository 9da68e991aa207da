"""Versions of libraries, and ranges of them."""

from __future__ import annotations

import functools
import re

from .errors import NoVerdict

_RANGE = re.compile(r"(\d{1,9}(?:\.\d{1,9})*)?\s*(\.\.)?\s*(\d{1,9}(?:\.\d{1,9})*)?")


def numbers(version: str) -> tuple[int, ...]:
    """`12.2.0` gives (12, 2, 0), and `14 (20240801)` gives (14,)."""
    found = re.match(r"\d{1,9}(\.\d{1,9})*", version)
    return tuple(map(int, found[0].split("."))) if found else ()


@functools.cache
def is_later(version: str, other: str) -> bool:
    return numbers(version) > numbers(other)


def bounds(text: str) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """Of `12.4`, `12.4..14`, `12.4..` or `..14`. Both ends are included; () is an open end."""
    found = _RANGE.fullmatch(text)
    if found and (found[1] or found[3]) and (found[2] or not found[3]):
        low = numbers(found[1] or "")
        high = numbers(found[3] or "") if found[2] else low
        if not high or low[: len(high)] <= high:
            return low, high
    raise NoVerdict(f"'{text}' is not a version or a range. Write 12.4, 12.4..14, 12.4.. or ..14.")


def covers(text: str, version: str, if_unknown: bool = False) -> bool:
    """`if_unknown` is the answer where the version is too coarse to tell, as 12 is for 12.4.."""
    known, (low, high) = numbers(version), bounds(text)
    if not known or known < low[: len(known)] or known[: len(high)] > high:
        return False
    undecided = any(len(end) > len(known) and end[: len(known)] == known for end in (low, high))
    return if_unknown or not undecided
