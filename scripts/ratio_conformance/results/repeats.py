"""A repeat runs a plain case, its twin, in another kind of build. What both show counts once."""

from __future__ import annotations

from .case_result import CaseResult, Outcome
from .causes import ReasonKind


def repeats_a_failure(case: CaseResult) -> bool:
    """Whether the case fails, but is stored as unsupported because a plain build fails too."""
    return case.outcome is Outcome.UNSUPPORTED and case.reason_kind is ReasonKind.AS_IN_PLAIN_BUILD


def behaviour(case: CaseResult) -> Outcome | ReasonKind:
    """Returns what the library did, wherever that is counted, or else why it was not judged."""
    if repeats_a_failure(case):
        return Outcome.FAIL
    return case.reason_kind if case.outcome is Outcome.UNSUPPORTED else case.outcome


def is_one_failure(a: CaseResult, b: CaseResult) -> bool:
    """Whether one result counts a failure that the other leaves to the plain build."""
    return (a.fails_in_plain_build and repeats_a_failure(b)) or (
        b.fails_in_plain_build and repeats_a_failure(a)
    )


def repeated_refusals(cases: list[CaseResult]) -> set[str]:
    """Returns the ids of the refusals whose twins are refused too."""
    refused = [case for case in cases if case.outcome is Outcome.REFUSED]
    plain = {case.id for case in refused if not case.is_repeat and not case.twin}
    # Releases before 1.4.0 did not record the twin, but named a repeat after its file and name.
    names = {"_".join(twin.split("/")[-2:]) for twin in plain}
    return {
        case.id
        for case in refused
        if case.twin in plain or (case.is_repeat and case.id.rpartition("/")[2] in names)
    }
