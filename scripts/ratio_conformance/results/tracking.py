"""Following a defect from one run to another, for `compare` and for the page.

Two runs have the same defect if one case fails in both, with the same kind of cause. What a list
calls the defect plays no part.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum

from .case_result import CaseResult, Outcome
from .defects import Defect
from .record import Run
from .repeats import is_one_failure


class Trend(str, Enum):
    """What became of a defect. Swapping the two runs turns each of these into its neighbour."""

    NEW = "new"
    FIXED = "fixed"
    WIDER = "wider"
    NARROWER = "narrower"
    NEWLY_JUDGED = "newly_judged"  # It shows in cases that the old run did not judge.
    NO_LONGER_JUDGED = "no_longer_judged"

    @property
    def is_of_new_run(self) -> bool:
        return self in (Trend.NEW, Trend.WIDER, Trend.NEWLY_JUDGED)


_OPPOSITES = {
    Trend.NEW: Trend.FIXED,
    Trend.WIDER: Trend.NARROWER,
    Trend.NEWLY_JUDGED: Trend.NO_LONGER_JUDGED,
}


@dataclass(frozen=True)
class DefectChange:
    """What one of two runs has of a defect, and the other has not."""

    trend: Trend
    defect: Defect
    cases: list[CaseResult]  # Those of its cases that make the difference.
    counterparts: list[Defect]  # The same defect in the other run.
    not_run: int  # How many cases of the defect the other run neither passed, refused nor failed.
    names: list[str]  # Those that only this run fails for, in cases that fail in both.


def fail_alike(a: CaseResult, b: CaseResult) -> bool:
    """Whether two failures of one case have the same kind of cause."""
    if a.cause_kind and b.cause_kind:
        return a.cause_kind is b.cause_kind
    # One run may have found a cause that the other missed. Then only the symptom can tell.
    return a.cause_kind is b.cause_kind or a.reason_kind is b.reason_kind


def clears(result: CaseResult | None, failure: CaseResult) -> bool:
    """Whether a result shows that its run lacks the defect behind another run's `failure`."""
    if result is None or result.outcome is not Outcome.FAIL:
        return result is not None and result.outcome in (Outcome.PASS, Outcome.REFUSED)
    if result.is_blocked or fail_alike(result, failure):
        return False
    # A case that fails for a broken header says nothing of ratio_add. But one that finds a wrong
    # value in peta does show that peta is no longer missing.
    is_an_effect = bool(result.foundation or result.follows_from)
    return not is_an_effect or result.cause_subject == failure.cause_subject


def changes_between(old: Run, new: Run) -> list[DefectChange]:
    gone = (replace(change, trend=_OPPOSITES[change.trend]) for change in _only_in(old, new))
    return [*_only_in(new, old), *gone]


def _only_in(run: Run, other: Run) -> Iterator[DefectChange]:
    results = {case.id: case for case in other.cases}
    owners = {case.id: defect for defect in other.defects for case in defect.own_cases}
    for defect in run.defects:
        counterparts: dict[int, Defect] = {}
        cleared, unjudged, widened, names = [], [], [], set()
        for case in defect.own_cases:
            there = results.get(case.id)
            if there and case.id in owners and fail_alike(case, there):
                counterparts[id(owners[case.id])] = owners[case.id]
                if there.names and (more := set(case.names.split()) - set(there.names.split())):
                    widened.append(case)
                    names |= more
            elif clears(there, case):
                cleared.append(case)
            elif not (there and is_one_failure(case, there)):
                unjudged.append(case)
        if cleared and not counterparts:
            trend, cases = Trend.NEW, cleared + unjudged
        elif cleared or widened:
            trend, cases = Trend.WIDER, cleared + widened
        elif unjudged:
            trend, cases = Trend.NEWLY_JUDGED, unjudged
        else:
            continue
        not_run = sum(not _has_verdict(results.get(case.id)) for case in defect.own_cases)
        yield DefectChange(trend, defect, cases, [*counterparts.values()], not_run, sorted(names))


def _has_verdict(result: CaseResult | None) -> bool:
    return result is not None and result.outcome not in (Outcome.UNSUPPORTED, Outcome.ERROR)


class Track:
    """One defect, through any number of runs."""

    def __init__(self) -> None:
        self.sightings: list[tuple[Run, Defect]] = []
        self.failures: dict[str, dict[CaseResult, None]] = {}  # Each case's distinct results.

    def add(self, run: Run, defect: Defect) -> None:
        self.sightings.append((run, defect))
        for case in defect.own_cases:
            self.failures.setdefault(case.id, {})[case] = None

    def has(self, defect: Defect) -> bool:
        return any(
            fail_alike(case, seen)
            for case in defect.own_cases
            for seen in self.failures.get(case.id, ())
        )


def tracks(runs: Iterable[Run]) -> list[Track]:
    """Returns the defects of all the runs, each once, in the order of their first appearance."""
    found: list[Track] = []
    for run in runs:
        for defect in run.defects:
            same = [track for track in found if track.has(defect)]
            if not same:
                same = [Track()]
                found += same
            for track in same[1:]:
                found.remove(track)
                for sighting in track.sightings:
                    same[0].add(*sighting)
            same[0].add(run, defect)
    return found
