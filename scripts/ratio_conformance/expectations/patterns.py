"""A few patterns that match exactly some cases. A set of cases is a number, with a bit for each."""

from __future__ import annotations

import bisect
import re
from collections import defaultdict
from collections.abc import Collection, Iterator

from ..basics.versions import numbers
from ..cases.suite import Suite
from .lists import matching

_MOST_WORDS = 3


def exact(
    wanted: Collection[str], harmless: Collection[str], suite: Suite, release: str
) -> list[str]:
    """They match all of `wanted`, and nothing else but some of `harmless`."""
    index = _Index(suite, release, {name.partition("/")[0] for name in wanted})
    needed, forbidden = index.of(wanted), ~index.of([*wanted, *harmless])
    candidates = {}
    for name in sorted(wanted):
        for pattern, cases in index.patterns_for(name):
            if not cases & forbidden:
                candidates[pattern] = cases
    # Of those that match the same, the plainest.
    plainest = {candidates[p]: p for p in sorted(candidates, key=_plainness, reverse=True)}
    ranked = sorted(((p, cases) for cases, p in plainest.items()), key=lambda c: _plainness(c[0]))

    chosen: dict[str, set[str]] = {}
    while ranked := [each for each in ranked if _size(each[1] & needed) > 1]:
        best = max(ranked, key=lambda each: _size(each[1] & needed))
        ranked.remove(best)
        if index.of(found := matching(best[0], suite, release)) & needed:
            chosen[best[0]] = set(found).intersection(wanted)
            needed &= ~index.of(found)
    for pattern in list(chosen):  # Later choices may have left an earlier one nothing of its own.
        if chosen[pattern] <= set().union(*(c for p, c in chosen.items() if p != pattern)):
            del chosen[pattern]
    return sorted([*chosen, *set(wanted).difference(*chosen.values())])


def _plainness(pattern: str) -> tuple[int, bool, int, str]:
    return pattern.count("*"), "/*" not in pattern, -len(pattern), pattern


def _size(cases: int) -> int:
    return bin(cases).count("1")


class _Index:
    def __init__(self, suite: Suite, release: str, folders: set[str]) -> None:
        known = (case for case in suite.cases.values() if case.id.partition("/")[0] in folders)
        self.ids = sorted(case.id for case in known if numbers(case.added) <= numbers(release))
        self.bits = {name: 1 << number for number, name in enumerate(self.ids)}
        self.having: dict[str, int] = defaultdict(int)
        for name in self.ids:
            for piece in _pieces(name):
                self.having[piece] |= self.bits[name]

    def of(self, names: Collection[str]) -> int:
        return sum(self.bits.get(name, 0) for name in set(names))

    def patterns_for(self, name: str) -> Iterator[tuple[str, int]]:
        """Each with all that it matches, and perhaps more: the order of its parts is not looked at."""
        ends = {end for found in re.finditer("[/_]", name) for end in found.span()}
        for end in sorted(end for end in ends if end > name.index("/")):
            start = name[:end]
            low, high = (bisect.bisect_left(self.ids, text) for text in (start, start + "\x7f"))
            starting = (1 << high) - (1 << low)
            yield f"{start}*", starting
            for piece in _pieces(name[end:]) if start[-1] in "/_" else ():
                yield f"{start}*{piece}", starting & self.having[piece]


def _pieces(text: str) -> Iterator[str]:
    """Runs of whole words, as they would follow a star: `_const_*`, `/add_*`, or `_first` at the end."""
    marks = [found.start() for found in re.finditer("[/_]", text)]
    for number, start in enumerate(marks):
        for end in [*marks, len(text)][number + 1 : number + 1 + _MOST_WORDS]:
            if not any(map(str.isdigit, piece := text[start : end + 1])):
                yield piece if end == len(text) else f"{piece}*"
