"""Holding a file's results against the lists."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace

from ..basics.versions import numbers
from ..cases.model import Batch, Case
from ..cases.suite import Suite
from ..cases.traits import traits_of
from ..results import defects
from ..results.case_result import CaseResult, Outcome
from ..results.record import Description
from .lists import Entry, Expectations


def apply(
    expectations: Expectations,
    toolchain: Description,
    batch: Batch,
    results: list[CaseResult],
    listed_failures: Callable[[], list[CaseResult]],
) -> list[CaseResult]:
    """`listed_failures` gives a sample of how the listed cases fail. It is seldom needed."""
    listed = expectations.listed
    added = {case.id: case.added for case in batch.cases}
    unlisted = [r for r in results if r.outcome is Outcome.FAIL and r.id not in listed]
    oldest = min([expectations.release, *{e.release for e in listed.values()}], key=numbers)
    newer = {r.id: r for r in unlisted if _is_after(added[r.id], oldest)}
    adopted: dict[str, Entry] = {}
    if newer and listed:
        for defect in defects.find([*listed_failures(), *newer.values()]):
            entries = [listed[case.id] for case in defect.cases if case.id in listed]
            for name in newer.keys() & {case.id for case in defect.cases}:
                if entry := next((e for e in entries if _is_after(added[name], e.release)), None):
                    adopted[name] = entry

    marked = []
    for result in results:
        if result.id in adopted or (
            result.id in newer and _is_after(added[result.id], expectations.release)
        ):
            result = result._replace(newer_than_list=added[result.id])
        entry = listed.get(result.id) or adopted.get(result.id)
        marked.append(_against(result, entry, expectations.similar.get(result.id), toolchain))
    return _against_ceiling(marked, batch.stem, expectations.ceilings.get(batch.stem))


def _is_after(release: str, other: str) -> bool:
    return numbers(release) > numbers(other)


def _against(
    result: CaseResult, entry: Entry | None, similar: Entry | None, toolchain: Description
) -> CaseResult:
    failed = result.outcome is Outcome.FAIL
    if result.outcome in (Outcome.UNSUPPORTED, Outcome.ERROR):
        return result
    if entry and (failed or not entry.is_assumed_for(toolchain)):
        return _with_entry(result, entry)._replace(expected=failed)
    if failed and similar:
        hint = f"{similar.place} lists it for {similar.conditions}: {similar.reason}"
        return result._replace(similar_entry=hint)
    return result


def _against_ceiling(results: list[CaseResult], file: str, entry: Entry | None) -> list[CaseResult]:
    """A ceiling does not say which refusals are the new ones, so all of them are suspect."""
    refused = [result for result in results if result.outcome is Outcome.REFUSED]
    if not entry or (excess := len(refused) - entry.ceilings[file]) <= 0:
        return results
    suspects = {
        r.id: _with_entry(r, entry)._replace(expected=False, over_ceiling=excess)
        for r in refused
        if r.expected
    }
    return [suspects.get(result.id, result) for result in results]


def _with_entry(result: CaseResult, entry: Entry) -> CaseResult:
    return result._replace(
        entry=entry.place,
        entry_reason=entry.reason,
        entry_upstream=entry.upstream,
        entry_is_bundled=entry.is_bundled,
    )


def sample_of(names: Collection[str], suite: Suite) -> Iterator[Batch]:
    """Of those cases, in each file the simplest for each template and kind of operands."""
    for file in suite.files:
        sorts: dict[object, Case] = {}
        cases = (case for case in file.cases if case.id in names)
        for case in sorted(cases, key=lambda case: case.statement.complexity):
            statement = case.statement
            is_plain = statement.claim and statement.claim.operands
            sort = (statement.facility, traits_of(statement.claim)) if is_plain else case
            sorts.setdefault(sort, case)
        if sorts:
            yield replace(file, cases=tuple(sorts.values()))
