"""Finding a few patterns that match exactly a given set of cases."""

from __future__ import annotations

import bisect
import re
import textwrap
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from ..basics.versions import is_later
from ..cases.suite import Suite
from .entries import Section, case_of, name_of
from .matching import cases_for, matching

_MOST_WORDS = 3
_LONGEST = 112  # With its indentation and quotes, a pattern then fits a line of 120 characters.


def exact(
    wanted: Collection[str],
    allowed: Collection[str],
    suite: Suite,
    release: str,
    section: Section = Section.FAILURE,
) -> list[str]:
    """Returns patterns that match every wanted item, and besides those only allowed ones."""
    if wanted and cases_for(section, suite) <= {*wanted, *allowed}:
        return ["*"]
    names, by_names = defaultdict(list), defaultdict(list)
    for each in sorted(filter(name_of, wanted)):
        names[case_of(each)].append(name_of(each))
    for case, some in names.items():
        by_names[_in_braces(some)].append(case)
    found = _for_cases(
        [each for each in wanted if not name_of(each)], allowed, suite, release, section
    )
    for suffix, cases in by_names.items():
        found += [
            f"{pattern}:{suffix}" for pattern in _for_cases(cases, (), suite, release, section)
        ]
    # A failure keeps a line to itself, so that a diff shows what has changed.
    if section is not Section.UNTESTED:
        return found
    whole_files = {
        file.cases[0].id: f"{file.stem}/*" for file in suite.files if len(file.cases) == 1
    }
    return list(_folded([whole_files.get(pattern, pattern) for pattern in found]))


def _in_braces(words: list[str]) -> str:
    return words[0] if len(words) == 1 else f"{{{','.join(words)}}}"


def _folded(patterns: list[str]) -> Iterator[str]:
    """Joins patterns that differ only after their last slash: a library may lack a hundred headers."""
    endings = defaultdict(list)
    for pattern in patterns:
        start, slash, ending = pattern.rpartition("/")
        endings[start + slash].append(ending)
    for start, each in endings.items():
        for line in textwrap.wrap(
            " ".join(each), _LONGEST - len(start) - 2, break_long_words=False
        ):
            yield start + _in_braces(line.split())


def _for_cases(
    wanted: Collection[str], allowed: Collection[str], suite: Suite, release: str, section: Section
) -> list[str]:
    """Chooses patterns greedily: each time the one that matches most of the remaining cases."""
    folders = {name.partition("/")[0] for name in wanted}
    index = _Index(
        case
        for case in cases_for(section, suite)
        if case.partition("/")[0] in folders and not is_later(suite.cases[case].added, release)
    )
    needed, forbidden = index.of(wanted), ~index.of([*wanted, *allowed])
    candidates = {}
    for name in sorted(wanted):
        for pattern, cases in index.patterns_for(name):
            if not cases & forbidden:
                candidates[pattern] = cases
    # Of the patterns that match the same cases, only the plainest is kept.
    plainest = {candidates[p]: p for p in sorted(candidates, key=_plainness, reverse=True)}
    ranked = sorted(((p, cases) for cases, p in plainest.items()), key=lambda c: _plainness(c[0]))

    chosen: dict[str, set[str]] = {}
    while ranked := [each for each in ranked if _size(each[1] & needed) > 1]:
        best = max(ranked, key=lambda each: _size(each[1] & needed))
        ranked.remove(best)
        if index.of(found := matching(best[0], suite, release, section)) & needed:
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
    """Some case ids, indexed for matching. A set of cases is a number, with a bit for each."""

    def __init__(self, cases: Iterable[str]) -> None:
        self.ids = sorted(cases)
        self.bits = {name: 1 << number for number, name in enumerate(self.ids)}
        self.having: dict[str, int] = defaultdict(int)
        for name in self.ids:
            for piece in _pieces(name):
                self.having[piece] |= self.bits[name]

    def of(self, names: Collection[str]) -> int:
        return sum(self.bits.get(name, 0) for name in set(names))

    def patterns_for(self, name: str) -> Iterator[tuple[str, int]]:
        """Yields patterns that match a case, each with a superset of the cases that it matches."""
        ends = {end for found in re.finditer("[/_]", name) for end in found.span()}
        for end in sorted(end for end in ends if end > name.index("/")):
            start = name[:end]
            low, high = (bisect.bisect_left(self.ids, text) for text in (start, start + "\x7f"))
            starting = (1 << high) - (1 << low)
            yield f"{start}*", starting
            for piece in _pieces(name[end:]) if start[-1] in "/_" else ():
                yield f"{start}*{piece}", starting & self.having[piece]


def _pieces(text: str) -> Iterator[str]:
    """Yields the words that could follow a star: `_const_*`, `/add_*`, or a final `_first`."""
    marks = [found.start() for found in re.finditer("[/_]", text)]
    for number, start in enumerate(marks):
        for end in [*marks, len(text)][number + 1 : number + 1 + _MOST_WORDS]:
            if not any(map(str.isdigit, piece := text[start : end + 1])):
                yield piece if end == len(text) else f"{piece}*"
