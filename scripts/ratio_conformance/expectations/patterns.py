"""Finding a few patterns that match exactly a given set of cases."""

from __future__ import annotations

import re
import textwrap
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator

from ..basics.versions import is_later
from ..cases.suite import Suite
from .entries import Section, case_of, is_mode, name_of
from .matching import cases_for, matching, starting_with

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
    for each in sorted(wanted):
        names[case_of(each)].append(name_of(each))
    for case, some in names.items():
        by_names[f":{_in_braces(some)}" if all(some) else ""].append(case)
    found = []
    for suffix, cases in by_names.items():
        # Written and generated cases share no pattern, as --quick runs only the former.
        for are_generated in (False, True):
            ours = {case for case in cases if is_generated(case, suite) == are_generated}
            others = (c for c in allowed if not suffix and is_generated(c, suite) == are_generated)
            chosen = _for_cases(ours, ours.union(others), suite, release, section) if ours else []
            # A written case that fails or is refused keeps a line to itself, for the sake of diffs.
            if are_generated or section is Section.UNTESTED:
                chosen = list(_folded(chosen, suite, by_operation=are_generated))
            found += [pattern + suffix for pattern in sorted(chosen)]
    return found


def is_generated(listed: str, suite: Suite) -> bool:
    return not is_mode(listed) and bool(suite.file_of(case_of(listed)).sweep)


def _in_braces(words: list[str]) -> str:
    return words[0] if len(words) == 1 else f"{{{','.join(words)}}}"


def _folded(patterns: list[str], suite: Suite, by_operation: bool) -> Iterator[str]:
    """Joins with braces the patterns of one file or, `by_operation`, of one operation in it."""
    whole_files = {f.cases[0].id: f"{f.stem}/*" for f in suite.files if len(f.cases) == 1}
    endings = defaultdict(list)
    for pattern in sorted(whole_files.get(each, each) for each in patterns):
        start = _start_of(pattern) if by_operation else pattern[: pattern.rfind("/") + 1]
        if by_operation and "*" in pattern[:-1]:
            yield pattern  # It says in words what its cases share, and reads better alone.
        else:
            endings[start].append(pattern[len(start) :])
    for start, each in endings.items():
        for line in textwrap.wrap(
            " ".join(each), _LONGEST - len(start) - 2, break_long_words=False
        ):
            words = line.split()
            if len(words) > 1 and all(word.endswith("*") for word in words):
                yield f"{start}{_in_braces([word[:-1] for word in words])}*"
            else:
                yield start + _in_braces(words)


def _start_of(pattern: str) -> str:
    """Returns the file and, if operands in digits follow, all that comes before the first."""
    found = re.match(r".*/(?:[a-z_]+_(?:neg|(?=\d)))?", pattern)
    return found[0] if found else ""


def _for_cases(
    wanted: set[str], allowed: set[str], suite: Suite, release: str, section: Section
) -> list[str]:
    """Returns patterns for cases that are all written, or all generated."""
    folders = {name.partition("/")[0] for name in wanted}
    index = _Index(
        case
        for case in cases_for(section, suite)
        if case.partition("/")[0] in folders and not is_later(suite.cases[case].added, release)
    )
    chosen = _by_words(wanted, allowed, index, lambda p: matching(p, suite, release, section))
    if not is_generated(min(wanted), suite):
        return [*chosen, *wanted.difference(*chosen.values())]
    # Generated names are long, and their first digits are enough to tell them apart.
    forbidden = [case for case in index.ids if case not in allowed]
    short = {c: _shortest_start(c, forbidden) if c in index.bits else c for c in wanted}
    for pattern in sorted(chosen, key=lambda each: len(chosen[each])):
        own = chosen[pattern].difference(*(c for p, c in chosen.items() if p != pattern))
        instead = {short[case] for case in own}
        if sum(len(each) - len(_start_of(each)) + 1 for each in instead) < len(pattern) - len(
            _start_of(pattern)
        ):
            del chosen[pattern]
    return [*chosen, *{short[case] for case in wanted.difference(*chosen.values())}]


def _shortest_start(case: str, forbidden: list[str]) -> str:
    """Returns the shortest pattern `start*` for a case that matches none of some sorted others."""
    length = case.rindex("/") + 2
    while length < len(case) and starting_with(case[:length], forbidden):
        length += 1
    while case[length - 1 : length + 1].isalpha() and length < len(case):  # No word is cut.
        length += 1
    return f"{case[:length]}*" if length < len(case) else case


def _by_words(
    wanted: set[str], allowed: set[str], index: _Index, matched_by: Callable[[str], list[str]]
) -> dict[str, set[str]]:
    """Chooses patterns greedily: each time the one that matches most of the remaining cases."""
    needed, forbidden = index.of(wanted), ~index.of(allowed)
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
        if index.of(found := matched_by(best[0])) & needed:
            chosen[best[0]] = set(found).intersection(wanted)
            needed &= ~index.of(found)
    for pattern in list(chosen):  # Later choices may have left an earlier one nothing of its own.
        if chosen[pattern] <= set().union(*(c for p, c in chosen.items() if p != pattern)):
            del chosen[pattern]
    return chosen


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
            places = starting_with(start, self.ids)
            starting = (1 << places.stop) - (1 << places.start)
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
