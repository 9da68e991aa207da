"""Which cases a pattern in a list stands for."""

from __future__ import annotations

import fnmatch
import functools
import itertools
import re

from ..basics.versions import is_later
from ..cases.suite import Suite
from .entries import Section, item

MAX_ALTERNATIVES = 10_000

_BRACES = re.compile(r"\{([^{}]*)\}")


def alternatives(pattern: str) -> list[str]:
    """Spells out the braces: `a/{b,c}` gives `a/b` and `a/c`. Stops soon after the limit."""
    pieces = _BRACES.split(pattern)
    choices = [piece.split(",") if n % 2 else [piece] for n, piece in enumerate(pieces)]
    spelled = ("".join(map(str.strip, chosen)) for chosen in itertools.product(*choices))
    return list(itertools.islice(spelled, MAX_ALTERNATIVES + 1))


def matching(
    pattern: str, suite: Suite, release: str, section: Section = Section.FAILURE
) -> list[str]:
    """Returns the items that a pattern stands for, in a list that was written for `release`."""
    items: list[str] = []
    for alternative in alternatives(pattern):
        glob, _, name = alternative.partition(":")
        found = _cases_matching(glob, suite, section)
        # The list's author could not know the cases that came later, and they may well pass.
        known = [case for case in found if not is_later(suite.cases[case].added, release)]
        items += (item(case, name) if name else case for case in known or found)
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


@functools.lru_cache(maxsize=1024)
def _cases_matching(glob: str, suite: Suite, section: Section) -> list[str]:
    wanted = cases_for(section, suite)
    if "*" not in glob:
        return [glob] if glob in wanted else []
    start = glob.partition("*")[0]
    matches = re.compile(fnmatch.translate(re.sub(r"[\[?]", r"[\g<0>]", glob))).match
    files = (f for f in suite.files if f.stem.startswith(start) or start.startswith(f.stem))
    return [
        case.id for file in files for case in file.cases if case.id in wanted and matches(case.id)
    ]
