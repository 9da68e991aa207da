"""Choosing the reason under which `bless` lists a failure.

A reason that a user wrote covers what that user saw. So a new failure gets an entry of its own,
unless there is proof that an existing entry is about it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ..results import defects, headlines
from ..results.case_result import CaseResult
from ..results.defects import Defect
from . import reasons
from .entries import Entry, Section, case_of
from .evidence import Evidence


class Group(NamedTuple):
    """Items that go under one reason."""

    like: Entry  # It has the reason, and what goes with it.
    items: list[str]


def grouped(
    items: Collection[str],
    entries: list[Entry],
    excuses: dict[str, Entry],
    evidence: Evidence,
) -> Iterator[Group]:
    """Groups unlisted items by reason. `excuses` has the entry that excuses each newer case."""
    sightings = evidence.sightings[Section.FAILURE]
    failures = {found[0].result.id: found[0].result for found in sightings.values()}
    unlisted = defaultdict(list)
    for each in items:
        unlisted[case_of(each)].append(each)
    for defect in defects.find(failures.values()):
        new = [case for case in defect.cases if case.id in unlisted]
        by_reason: dict[Entry, list[CaseResult]] = defaultdict(list)
        own = _written_by_bless(defect, new, entries)
        is_only_newer = all(case.id in excuses for case in new)
        for case in new:
            entry = excuses.get(case.id)
            if entry and (
                case.id in entry.doubtful or (is_only_newer and _is_about(entry, case, defect))
            ):
                by_reason[_reason_of(entry)].append(case)
            elif case.expected and case.entry_reason and not case.newer_than_list:
                # The run used another list, such as a bundled one, which names this very case.
                by_reason[Entry(reason=case.entry_reason, upstream=case.entry_upstream)].append(
                    case
                )
            else:
                by_reason[_reason_of(own or Entry())].append(case)
        for like, cases in by_reason.items():
            chosen = [each for case in cases for each in unlisted[case.id]]
            yield Group(like if like.reason else reasons.for_defect(like, cases), chosen)


def _reason_of(entry: Entry) -> Entry:
    return Entry(reason=entry.reason, digest=entry.digest, upstream=entry.upstream)


def _listed_part(entry: Entry, defect: Defect) -> list[CaseResult]:
    """Returns the defect's cases that the entry lists."""
    listed = set(map(case_of, entry.items))
    return [case for case in defect.cases if case.id in listed]


def _is_about(entry: Entry, failure: CaseResult, defect: Defect) -> bool:
    """Whether the entry lists a failure with the same symptom in the same template."""

    def sort(case: CaseResult) -> tuple[str, str]:
        subject = case.cause_subject or case.facility
        return case.cause_kind or case.requirement, subject.removesuffix("_v")

    return sort(failure) in map(sort, _listed_part(entry, defect))


def _written_by_bless(defect: Defect, new: list[CaseResult], entries: list[Entry]) -> Entry | None:
    """Returns an entry whose reason is still the one that `bless` wrote, and covers `new` too."""

    def headline(cases: list[CaseResult]) -> str:
        return headlines.of_defect(Defect(cases))

    new_ids = {case.id for case in new}
    for entry in entries if new else ():
        # A case that is both listed and new was rejected, and now gives a wrong value.
        listed = [case for case in _listed_part(entry, defect) if case.id not in new_ids]
        if not listed or headline(listed) != headline(listed + new):
            continue
        is_unedited = entry.reason == headlines.reason_for_list(Defect(listed))
        if is_unedited or reasons.quoted_case([e for e in entries if e.reason == entry.reason]):
            return entry
    return None
