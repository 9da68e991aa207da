"""Excusing the failure of a case that is newer than the list, so that an upgrade stays green."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from ..basics.versions import is_later
from ..cases.model import Batch, Case
from ..cases.suite import Suite
from ..cases.traits import traits_of
from ..results import defects
from ..results.case_result import CaseResult
from .entries import Entry, Expectations


def excuses(
    expectations: Expectations,
    failures: Iterable[CaseResult],
    dates: Mapping[str, str],
    listed_failures: Callable[[], list[CaseResult]],
) -> dict[str, Entry]:
    """Returns, for each newer failure that has the same defect as a listed one, that one's entry.

    `dates` has the release that added each case. `listed_failures` shows how the listed cases
    fail; it may have to compile them, so it is called only if there is something to excuse.
    """
    listed = expectations.failures
    unlisted = [result for result in failures if result.id not in listed]
    found = {r.id: expectations.doubtful[r.id] for r in unlisted if r.id in expectations.doubtful}
    newer = {r.id: r for r in unlisted if is_later(dates[r.id], expectations.release)}
    if listed and newer.keys() - found.keys():
        for defect in defects.find([*listed_failures(), *newer.values()]):
            entries = dict.fromkeys(listed[case.id] for case in defect.cases if case.id in listed)
            for name in (case.id for case in defect.cases if case.id in newer):
                if entry := next((e for e in entries if is_later(dates[name], e.release)), None):
                    found.setdefault(name, entry)
    return found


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
