"""Keeping the reasons that `bless` wrote for failures true. A user's reason is left alone."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ..results.case_result import CaseResult, Outcome
from ..results.standing import Manner
from . import reasons
from .entries import FORMAT, Entry, List, Section, case_of
from .revising import Revision


def reword(old: List, revision: Revision, only_fixes: bool) -> list[str]:
    """Updates the reasons in a revision, and returns those that are new."""
    before, after = _by_reason(old.entries), _by_reason(revision.entries)
    narrowed = {entry.reason for entry, _ in revision.dropped}
    wordings = {}
    for reason, entries in after.items():
        if only_fixes and reason not in narrowed:
            continue
        if wording := _wording(before.get(reason, entries), entries, revision, old.format < FORMAT):
            wordings[reason] = wording
    for each in (*revision.kept, revision.new):
        for i, entry in enumerate(each):
            if entry.section is Section.FAILURE and (wording := wordings.get(entry.reason)):
                each[i] = replace(entry, reason=wording.reason, digest=wording.digest)
    return sorted(each.reason for reason, each in wordings.items() if each.reason != reason)


def _wording(
    before: list[Entry], after: list[Entry], revision: Revision, may_adopt: bool
) -> Entry | None:
    """Returns an entry with the reason that some entries are to have, if it is ours to choose."""
    cases = _cases(after)
    failures = {each.id: each for each in _failures(after, revision)}
    now = reasons.for_defect(Entry(), list(failures.values())) if failures else None
    if not (quoted := reasons.quoted_case(before)):
        # Older formats have no digest, so only the text can show who wrote it.
        return now if may_adopt and now and now.reason == before[0].reason else None
    if quoted not in cases:
        return now or reasons.signed(Entry(), reasons.PARTLY_FIXED, min(cases))
    if now and now.reason == before[0].reason:
        return None
    has_changed_manner = _manners(quoted, before) != _manners(quoted, after)
    results = [revision.evidence.results_of(case) for case in cases]
    are_all_seen = all(
        found and not any(r.outcome is Outcome.ERROR or r.unexplained for _, r in found)
        for found in results
    )
    return now if has_changed_manner or are_all_seen else None


def _by_reason(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    found = defaultdict(list)
    for entry in entries:
        if entry.section is Section.FAILURE:
            found[entry.reason].append(entry)
    return found


def _cases(entries: Iterable[Entry]) -> set[str]:
    return {case_of(each) for entry in entries for each in entry.items}


def _manners(case: str, entries: list[Entry]) -> set[bool]:
    return {entry.rejected for entry in entries if case in _cases([entry])}


def _failures(entries: list[Entry], revision: Revision) -> Iterator[CaseResult]:
    """Yields the failures that the entries excuse. Of one case's, the first run's comes last."""
    for entry in entries:
        for listed in sorted(entry.items):
            for _, result in reversed(revision.confirming(entry, listed)):
                if not (entry.rejected and Manner.of(result) is Manner.WRONG_VALUE):
                    yield result
