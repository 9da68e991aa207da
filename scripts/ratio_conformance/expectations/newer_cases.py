"""Excusing the failure of a case that is newer than the list, so that an upgrade stays green."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from ..basics.versions import is_later
from ..cases.model import Batch, Case
from ..cases.suite import Suite
from ..cases.traits import traits_of
from ..results import defects
from ..results.case_result import CaseResult, Outcome
from ..results.standing import Manner
from . import older_formats
from .entries import Entry, Expectations


class Excuses(NamedTuple):
    """What is known of the failures that the lists could not name. Each mapping is by case id."""

    entries: dict[str, Entry]  # The entry that has the same defect.
    unsettled: dict[str, str]  # The fault that kept us from finding out whether any has.


def excuses(
    expectations: Expectations,
    failures: Iterable[CaseResult],
    dates: Mapping[str, str],
    listed_failures: Callable[[], list[CaseResult]],
) -> Excuses:
    """Finds, for each newer failure that has the same defect as a listed one, that one's entry.

    `dates` has the release that added each case. `listed_failures` shows how the listed cases
    fail; it may have to compile them, so it is called only if there is something to excuse.
    """
    unlisted = [r for r in failures if not expectations.failure_for(r)]
    found = {r.id: expectations.doubtful[r.id] for r in unlisted if r.id in expectations.doubtful}
    newer = {r.id: r for r in unlisted if is_later(dates[r.id], expectations.release)}
    # These are expected in any case. They go along only to be reported with their defect.
    renamed = {r.id: r for r in unlisted if older_formats.was_not_a_failure(expectations, r)}
    sought = newer | renamed
    if not expectations.failures or sought.keys() <= found.keys():
        return Excuses(found, {})
    sample = listed_failures()
    explained = [r for r in (*sample, *sought.values()) if not _fault_in(r)]
    for defect in defects.find(explained):
        listed = [case for case in defect.cases if case.id in expectations.failures]
        entries = dict.fromkeys(expectations.failures[case.id] for case in listed)
        for case in (case for case in defect.cases if case.id in sought):
            is_new_value = Manner.of(case) is Manner.WRONG_VALUE
            for entry in entries if _is_shown_to_be_among(listed, case) else ():
                could_not_know = case.id in renamed or is_later(dates[case.id], entry.release)
                if could_not_know and not (entry.rejected and is_new_value):
                    found.setdefault(case.id, entry)
    fault = next(filter(None, map(_fault_in, sample)), "")
    faults = {
        name: _fault_in(newer[name]) or fault
        for name in newer.keys() - found.keys() - renamed.keys()
    }
    return Excuses(found, {name: each for name, each in faults.items() if each})


def _fault_in(result: CaseResult) -> str:
    if result.outcome is Outcome.ERROR:
        return result.reason or f"{result.id} ended in an error"
    return result.unexplained


def _is_shown_to_be_among(listed: list[CaseResult], failure: CaseResult) -> bool:
    """Whether more than its requirement ties a failure to the listed ones of its defect.

    A report may group failures of unknown cause by their requirement. That is too little to let a
    defect in ratio_subtract excuse one in ratio_less.
    """
    if failure.cause_kind or not failure.facility:
        return True
    family = defects.family_of(failure.facility)
    return any(
        family in (defects.family_of(each.facility), defects.family_of(each.cause_subject))
        or (failure.error_at and failure.error_at == each.error_at)
        for each in listed
    )


def sample_of(listed: Collection[str], suite: Suite) -> Iterator[Batch]:
    """Yields a few of the listed cases: in each file, the simplest for each sort of operands."""
    for file in suite.files:
        sorts: dict[object, Case] = {}
        cases = (case for case in file.cases if case.id in listed)
        for case in sorted(cases, key=lambda case: case.statement.complexity):
            statement = case.statement
            is_plain = statement.claim and statement.claim.operands
            sort = (statement.facility, traits_of(statement.claim)) if is_plain else case
            sorts.setdefault(sort, case)
        if sorts:
            yield replace(file, cases=tuple(sorts.values()))
