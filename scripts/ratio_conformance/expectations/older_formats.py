"""What only lists in older formats need.

The largest part is the ceilings of format 3: the most refusals that each file may have. `bless`
replaces them with lists of cases after a whole run.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from .. import __version__
from ..basics.versions import is_later
from ..cases.model import BASIC_HEADERS
from ..cases.suite import Suite
from ..results.case_result import CaseResult, Change, Outcome
from ..results.causes import ReasonKind
from ..results.record import Run
from .entries import FORMAT, Entry, Expectations, Section
from .matching import cases_for

# The format that brought each key.
FIRST_FORMAT_WITH = {
    "measured": 2,
    **dict.fromkeys(("suite", "refusals"), 3),
    **dict.fromkeys(("complete", "refused", "untested", "compilers"), 4),
    **dict.fromkeys(("modes", "header", "targets", "rejected", "digest"), 5),
}
# A list that is not being brought up to date moves to this format if `bless` has to write conditions.
LAST_FORMAT_WITH_CEILINGS = 3
# A list that names no release is for the last one that did not call it old.
_RELEASE_OF_FORMAT = {1: "1.0.0", 2: "1.1.0", 3: "1.3.0", 4: "1.3.0"}
# Some copies of release 1.2.0 already had the cases that are dated 1.2.1.
MAY_HAVE_KNOWN = {"1.2.0": "1.2.1"}
# The _v forms double what there is to refuse, so a count without them holds only here.
_WITHOUT_VARIABLES = ("c++11", "c++14")


def release_of(number: int) -> str:
    """Returns the release that a list in this format is for, if it names none."""
    return _RELEASE_OF_FORMAT.get(number, __version__)


def has_key(number: int, key: str) -> bool:
    return number >= FIRST_FORMAT_WITH.get(key, 1)


def has_only_major_versions(number: int) -> bool:
    return number == 1


def fit_for_conditions(entry: Entry) -> Entry:
    """Format 1 compares versions in another way, which a new condition must not inherit."""
    number = max(entry.format, LAST_FORMAT_WITH_CEILINGS)
    return replace(entry, format=number, has_only_major_versions=False)


def needing_later_than(edition: str, suite: Suite, release: str) -> set[str]:
    """Returns the cases that `later_than` stands for in an [[untested]] entry."""
    cases = map(suite.cases.__getitem__, cases_for(Section.UNTESTED, suite))
    return {c.id for c in cases if c.since > edition and not is_later(c.added, release)}


def was_not_a_failure(expectations: Expectations, result: CaseResult) -> bool:
    """Whether the releases that wrote the lists called this failure unsupported.

    Such a list could not name it, though the library may be unchanged.
    """
    if result.outcome is not Outcome.FAIL or result.id in expectations.failures:
        return False
    untested = expectations.untested.get(result.id)
    is_listed = untested is not None and untested.format < FORMAT
    if result.reason_kind is ReasonKind.BREAKS_HEADER:
        # Every library has the basic headers. If those are untested too, the file was not run.
        basic = {f"{result.file}/{header}" for header in BASIC_HEADERS}
        return is_listed and not basic <= expectations.untested.keys()
    if not result.fails_in_plain_build or (expectations.complete and not is_listed):
        return False
    return any(entry.format < FORMAT for entry in expectations.failures.values())


def apply_ceiling(
    table: Entry | None, results: list[CaseResult], dates: Mapping[str, str]
) -> list[CaseResult]:
    """Marks a file's refusals if they exceed its ceiling. A count cannot tell which are new."""
    refused = [result for result in results if result.outcome is Outcome.REFUSED]
    if not table or not refused or (excess := len(refused) - table.ceilings[refused[0].file]) <= 0:
        return results
    newer = [result for result in refused if is_later(dates[result.id], table.release)]
    if len(newer) == excess:  # The cases that the list knew are refused just as often as it says.
        marked = {r.id: r._replace(newer_than_list=dates[r.id]) for r in newer}
    else:
        over = {"expected": False, "change": Change.REFUSED, "over_ceiling": excess}
        marked = {r.id: r._replace(entry=table.place, **over) for r in refused if r.expected}  # type: ignore[arg-type]
    return [marked.get(result.id, result) for result in results]


class Move(NamedTuple):
    """A ceiling that a run calls for, where the list has another."""

    file: str
    old: int
    new: int


def ceiling_moves(tables: list[Entry], runs: list[Run], suite: Suite) -> list[list[Move]]:
    """Returns the moves for each table. A count goes to the table that the gate would use."""
    counts: dict[tuple[int, str], list[int]] = defaultdict(list)
    for run in runs:
        holding = [i for i, table in enumerate(tables) if table.applies_to(run.toolchain)]
        for file, number in _refusals_in_whole_files(run, suite).items():
            for i in [i for i in holding if file in tables[i].ceilings][:1]:
                counts[i, file].append(number)
                if _are_early([run.toolchain.edition]) and not _are_early(tables[i].editions):
                    counts[i, file].append(tables[i].ceilings[file])  # It can only rise.
    return [
        [
            Move(file, old, new)
            for file, old in table.ceilings.items()
            if (new := max(counts[i, file], default=old)) != old
        ]
        for i, table in enumerate(tables)
    ]


def with_ceilings_moved(table: Entry, by: list[Move]) -> Entry:
    return replace(table, ceilings=table.ceilings | {move.file: move.new for move in by})


def _are_early(editions: Sequence[str]) -> bool:
    """Whether these are all editions that have no _v forms."""
    return bool(editions) and set(editions) <= set(_WITHOUT_VARIABLES)


def _refusals_in_whole_files(run: Run, suite: Suite) -> dict[str, int]:
    outcomes = defaultdict(list)
    for case in run.cases:
        outcomes[case.file].append(case.outcome)
    return {
        file.stem: found.count(Outcome.REFUSED)
        for file in suite.files
        if len(found := outcomes[file.stem]) == len(file.cases)
        and Outcome.ERROR not in found
        and set(found) != {Outcome.UNSUPPORTED}
    }
