"""Which cases a pattern in a list stands for."""

from __future__ import annotations

import bisect
import functools
import itertools
import re

from ..basics.errors import NoVerdict
from ..basics.versions import is_later
from ..cases.suite import Suite
from .entries import Section, item

MAX_ALTERNATIVES = 10_000
_MAX_SPELLED_OUT = 1_000_000  # Characters.

_BRACES = re.compile(r"\{([^{}]*)\}")


def alternatives(pattern: str) -> list[str]:
    """Spells out the braces: `a/{b,c}` gives `a/b` and `a/c`. Raises NoVerdict for too much."""
    too_long = NoVerdict(f"a pattern is over {_MAX_SPELLED_OUT} characters when spelled out.")
    if len(pattern) > _MAX_SPELLED_OUT:
        raise too_long
    pieces = _BRACES.split(pattern)
    choices = [piece.split(",") if n % 2 else [piece] for n, piece in enumerate(pieces)]
    number = 1
    for each in choices:
        if (number := number * len(each)) > MAX_ALTERNATIVES:
            raise NoVerdict(f"a pattern has over {MAX_ALTERNATIVES} alternatives.")
    # An empty piece costs time too, so it counts as a character.
    if sum(len(",".join(each) + ",") * number // len(each) for each in choices) > _MAX_SPELLED_OUT:
        raise too_long
    spelled = ("".join(map(str.strip, chosen)) for chosen in itertools.product(*choices))
    return list(dict.fromkeys(re.sub(r"\*\*+", "*", each) for each in spelled))


def matching(
    pattern: str, suite: Suite, release: str, section: Section = Section.FAILURE
) -> list[str]:
    """Returns the items that a pattern stands for, in a list that was written for `release`."""
    items: list[str] = []
    for alternative in alternatives(pattern):
        glob, _, name = alternative.partition(":")
        found = _cases_matching(glob, suite, section)
        # The list's author could not know the cases that came later, and they may well pass.
        newer = _newer_than(release, suite)
        found = [case for case in found if case not in newer] or found
        items += [item(case, name) for case in found] if name else found
    return items


@functools.cache
def cases_for(section: Section, suite: Suite) -> frozenset[str]:
    """Returns the cases that a section can say something about."""
    return frozenset(
        case.id
        for file in suite.files
        if section is Section.FAILURE
        or file.may_be_refused
        or (section is Section.UNTESTED and file.may_go_untested)
        for case in file.cases
    )


@functools.lru_cache(maxsize=16)
def _newer_than(release: str, suite: Suite) -> frozenset[str]:
    return frozenset(case.id for case in suite.cases.values() if is_later(case.added, release))


@functools.cache
def sorted_cases(section: Section, suite: Suite) -> list[str]:
    return sorted(cases_for(section, suite))


def starting_with(start: str, ids: list[str]) -> range:
    """Returns the places in a sorted list of the ids that have this start."""
    return range(bisect.bisect_left(ids, start), bisect.bisect_left(ids, start + "\x7f"))


@functools.lru_cache(maxsize=1024)
def _cases_matching(glob: str, suite: Suite, section: Section) -> list[str]:
    if "*" not in glob:
        return [glob] if glob in cases_for(section, suite) else []
    start, *middle, end = glob.split("*")
    text, offsets = _as_lines(section, suite)
    places = starting_with(start, sorted_cases(section, suite))
    at, stop = offsets[places.start], offsets[places.stop]
    # Searching all the ids at once for one piece is quick, and leaves few to look at closely.
    longest = max([*middle, f"{end}\n"], key=len)
    found = []
    while (at := text.find(longest, at, stop)) >= 0:
        line = bisect.bisect(offsets, at)
        case, at = text[offsets[line - 1] : offsets[line] - 1], offsets[line]
        if case.endswith(end) and _has(middle, case, start, end):
            found.append(case)
    return found


@functools.cache
def _as_lines(section: Section, suite: Suite) -> tuple[str, list[int]]:
    """Returns the sorted ids as the lines of a text, and where each line starts."""
    lines = [f"{case}\n" for case in sorted_cases(section, suite)]
    return "".join(lines), [0, *itertools.accumulate(map(len, lines))]


def _has(pieces: list[str], case: str, start: str, end: str) -> bool:
    """Whether the pieces stand in this order between the start and the end of an id."""
    at = len(start)
    for piece in pieces:
        if (at := case.find(piece, at)) < 0:
            return False
        at += len(piece)
    return at + len(end) <= len(case)
