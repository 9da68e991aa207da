"""The gate: holding each result against what the lists say, and marking what is unexpected.

A list is read as the result of an earlier run. results/standing.py then says what has changed.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from ..basics.editions import edition_of
from ..basics.errors import NoVerdict
from ..basics.versions import is_later
from ..cases.model import Batch
from ..results.case_result import CaseResult, Change, Outcome
from ..results.record import OF_TOOLCHAIN, Description, NotRun
from ..results.standing import Standing, change_between, changed_names
from . import newer_cases, older_formats
from .entries import Entry, Expectations, List

_EXACT, _REFUSED, _NOT_JUDGED = map(Standing, (Outcome.PASS, Outcome.REFUSED, Outcome.UNSUPPORTED))


def check_header(lists: list[List], toolchain: Description) -> None:
    """Raises NoVerdict if a list was made for the user's own header, and another one was found."""
    for each in [each for each in lists if each.is_about(toolchain)] or lists:
        is_displaced = toolchain.origin != each.header and not toolchain.is_in_first_folder
        if each.header and toolchain.origin and (toolchain.origin == OF_TOOLCHAIN or is_displaced):
            raise NoVerdict(f"the list was made for your own <ratio>, not {toolchain.header}.")


def with_listed_modes(
    lists: list[List], not_run: list[NotRun], toolchains: list[Description]
) -> list[NotRun]:
    """Marks each mode that was not run, and that a complete list vouches for."""
    modes = {mode for each in lists for mode in each.modes}
    return [replace(item, is_listed=edition_of(item.std) in modes) for item in not_run]


def apply(
    expectations: Expectations,
    batch: Batch,
    results: list[CaseResult],
    listed_failures: Callable[[], list[CaseResult]],
) -> list[CaseResult]:
    """Marks each result of one file as expected or not.

    `listed_failures` is passed on to newer_cases.excuses.
    """
    dates = {case.id: batch.date_of(case, expectations.toolchain.edition) for case in batch.cases}
    failures = [result for result in results if result.outcome is Outcome.FAIL]
    excuses = newer_cases.excuses(expectations, failures, dates, listed_failures)
    marked = [
        _with_entry(result, excuses[result.id])._replace(
            expected=True, newer_than_list=dates[result.id]
        )
        if result.id in excuses
        else mark(expectations, result, dates[result.id])
        for result in results
    ]
    return older_formats.apply_ceiling(expectations.ceilings.get(batch.stem), marked, dates)


def mark(expectations: Expectations, result: CaseResult, date: str) -> CaseResult:
    """Adds to a result how it differs from the list. `date` is the release that added the case."""
    if result.outcome is Outcome.ERROR:
        return result
    listed, entry = _standing_in_lists(expectations, result, date)
    now = Standing.of(result)
    change = change_between(listed, now)
    if change in (Change.NONE, Change.JUDGED, Change.NOT_JUDGED):
        # Being judged is news only for a case that the list calls untested.
        is_back = result.outcome is not Outcome.UNSUPPORTED and result.id in expectations.untested
        change = Change.JUDGED if is_back else Change.NONE
    # A fix is unexpected too, or the list would go on excusing the failure if it came back.
    expected = not change.is_worse and change is not Change.FIXED
    if not entry and not change:
        return result
    result = result._replace(
        expected=expected, change=change, changed_names=" ".join(changed_names(listed, now))
    )
    if change is Change.FAILS:
        return _with_hints(expectations, result, date)
    return _with_entry(result, entry) if entry and not change.is_worse else result


def _standing_in_lists(
    expectations: Expectations, result: CaseResult, date: str
) -> tuple[Standing, Entry | None]:
    """Returns the standing that the lists give a case, and the entry that gives it."""
    case, outcome = result.id, result.outcome
    if outcome is not Outcome.UNSUPPORTED:
        entry = expectations.failures.get(case)
        if entry and (outcome is Outcome.FAIL or not entry.is_assumed_for(expectations.toolchain)):
            return Standing(Outcome.FAIL, names=expectations.names.get(case, frozenset())), entry
        if entry := expectations.refused.get(case):
            return _REFUSED, entry
        if result.file in expectations.ceilings:
            return _NOT_JUDGED, None
    # Only a complete list vouches that a case which it does not name was judged, and exact.
    is_known = expectations.complete_up_to and not is_later(date, expectations.complete_up_to)
    return _EXACT if is_known and case not in expectations.untested else _NOT_JUDGED, None


def _with_hints(expectations: Expectations, result: CaseResult, date: str) -> CaseResult:
    """Adds hints to a new failure: that its case is new, or is listed for another configuration."""
    if is_later(date, expectations.release):
        result = result._replace(newer_than_list=date)
    if similar := expectations.similar.get(result.id):
        hint = f"{similar.place} lists it for {similar.conditions}: {similar.reason}"
        result = result._replace(similar_entry=hint)
    return result


def _with_entry(result: CaseResult, entry: Entry) -> CaseResult:
    return result._replace(
        entry=entry.place,
        entry_reason=entry.reason,
        entry_upstream=entry.upstream,
        entry_is_bundled=entry.is_bundled,
    )
