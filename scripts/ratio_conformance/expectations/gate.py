"""The gate: holding each result against what the lists say, and marking what is unexpected.

A list is read as the result of an earlier run. results/standing.py then says what has changed.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from ..basics.errors import NoVerdict
from ..basics.versions import is_later
from ..cases.model import Batch, Case
from ..results.case_result import CaseResult, Change, Outcome
from ..results.causes import ReasonKind
from ..results.record import LAID_OVER, OF_TOOLCHAIN, OWN_LIBRARY, Description, NotRun
from ..results.standing import Manner, Standing, change_between, changed_names
from . import newer_cases, older_formats
from .entries import Entry, Expectations, List, repeats_its_twin

_ORIGINS = {
    OF_TOOLCHAIN: "the toolchain's own",
    LAID_OVER: "laid over another library",
    OWN_LIBRARY: "part of a whole library",
}
_EXACT, _REFUSED, _NOT_JUDGED = map(Standing, (Outcome.PASS, Outcome.REFUSED, Outcome.UNSUPPORTED))


def check_header(lists: list[List], toolchain: Description) -> None:
    """Raises NoVerdict if a list was made for the user's own header, and another one was found."""
    has_a_list = any(toolchain.library in each.libraries for each in lists)
    for each in lists:
        # A header that takes the place of the user's is often of another library too.
        if not each.header or (has_a_list and not each.is_about(toolchain)):
            continue
        is_displaced = toolchain.origin != each.header and not toolchain.is_in_first_folder
        if toolchain.origin in _ORIGINS and (toolchain.origin == OF_TOOLCHAIN or is_displaced):
            raise NoVerdict(
                f'the list of expected failures has header = "{each.header}", so it was made for '
                f"a header of your own. But the header that was found is {toolchain.header}, "
                f"which is {_ORIGINS[toolchain.origin]}. Check that yours is still in the folder "
                "that you name with --include. If you do mean to test this header against the "
                "list, remove the key 'header' from the list."
            )


def in_missing_mode(item: NotRun, toolchains: list[Description]) -> Description:
    """Returns the description that a toolchain would have had in a mode that was not run."""
    others = (each for each in toolchains if each.name == item.toolchain)
    return replace(next(others, Description(name=item.toolchain)), std=item.std)


def with_listed_modes(
    lists: list[List], not_run: list[NotRun], toolchains: list[Description]
) -> list[NotRun]:
    """Marks each mode that was not run, and that a complete list vouches for."""
    expectations = (Expectations.of(lists, in_missing_mode(each, toolchains)) for each in not_run)
    return [
        replace(item, is_listed=expected.vouches_for_mode())
        for item, expected in zip(not_run, expectations)
    ]


def apply(
    expectations: Expectations,
    batch: Batch,
    results: list[CaseResult],
    listed_failures: Callable[[], list[CaseResult]],
) -> list[CaseResult]:
    """Marks each result of one file as expected or not.

    `listed_failures` is passed on to newer_cases.excuses.
    """
    cases = {case.id: case for case in batch.cases}
    dates = {case.id: batch.date_of(case, expectations.toolchain.edition) for case in batch.cases}
    failures = [result for result in results if result.outcome is Outcome.FAIL]
    excuses = newer_cases.excuses(expectations, failures, dates, listed_failures)

    def marked(result: CaseResult) -> CaseResult:
        if fault := excuses.unsettled.get(result.id):
            return _unsettled(result, fault)
        if entry := excuses.entries.get(result.id):
            is_newer = is_later(dates[result.id], entry.release)
            newer = dates[result.id] if is_newer else ""
            return _with_entry(result, entry)._replace(expected=True, newer_than_list=newer)
        return mark(expectations, result, batch, cases[result.id])

    ceiling = expectations.ceilings.get(batch.stem)
    return older_formats.apply_ceiling(ceiling, list(map(marked, results)), dates)


def mark(expectations: Expectations, result: CaseResult, file: Batch, case: Case) -> CaseResult:
    """Adds to the result of a case how it differs from the list."""
    if result.outcome is Outcome.ERROR:
        return result
    date = file.date_of(case, expectations.toolchain.edition)
    listed, entry = _standing_in_lists(expectations, result, date, case.since)
    if not entry and older_formats.was_not_a_failure(expectations, result):
        return result._replace(expected=True)
    now = Standing.of(result)
    if listed.manner is Manner.REJECTED and result.unexplained and now.manner is Manner.UNKNOWN:
        return _unsettled(result, result.unexplained)
    change = change_between(listed, now)
    if change in (Change.NONE, Change.JUDGED):
        # Being judged is news only for a case that the list calls untested.
        is_back = result.outcome is not Outcome.UNSUPPORTED and result.id in expectations.untested
        change = Change.JUDGED if is_back else Change.NONE
    elif change is Change.NOT_JUDGED and result.reason_kind is not ReasonKind.TOOLCHAIN_HEADER:
        change = Change.NONE  # Only a missing header is news, as toolchains lack many.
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
    expectations: Expectations, result: CaseResult, date: str, since: str
) -> tuple[Standing, Entry | None]:
    """Returns the standing that the lists give a case, and the entry that gives it."""
    case, outcome = result.id, result.outcome
    failure = expectations.failure_for(result)
    if outcome is Outcome.UNSUPPORTED:
        if repeats_its_twin(result) and result.twin in expectations.failures:
            return _NOT_JUDGED, None
    else:
        entry = expectations.failures.get(failure)
        if entry and (outcome is Outcome.FAIL or not entry.is_assumed_for(expectations.toolchain)):
            manner = Manner.REJECTED if failure in expectations.rejected else Manner.UNKNOWN
            names = expectations.names.get(failure, frozenset())
            return Standing(Outcome.FAIL, names=names, manner=manner), entry
        if entry := expectations.refused.get(case):
            return _REFUSED, entry
        # While its twin failed, a repeat was not judged.
        if result.file in expectations.ceilings or result.twin in expectations.failures:
            return _NOT_JUDGED, None
    return _EXACT if expectations.vouches_for(case, date, since) else _NOT_JUDGED, None


def _unsettled(failure: CaseResult, fault: str) -> CaseResult:
    """Returns an error for a failure that the lists may or may not excuse."""
    reason = (
        f"It fails, and a fault kept us from finding out whether the list excuses that: {fault}"
    )
    return failure._replace(
        outcome=Outcome.ERROR,
        expected=False,
        reason_kind=ReasonKind.COMPILER_FAULT,
        reason=f"{reason.rstrip('.')}.",
        answer="",
    )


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
