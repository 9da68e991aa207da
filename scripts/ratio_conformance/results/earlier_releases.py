"""Earlier releases wrote sentences alone. Theirs can no longer change, so they can be read."""

import re

from .case_result import CaseResult, Outcome
from .causes import CauseKind, ReasonKind

_REASONS = {
    "Its control": ReasonKind.CONTROL_REJECTED,
    "It compiles": ReasonKind.ACCEPTED,
    "Not required": ReasonKind.TOO_EARLY,
    "Needs": ReasonKind.LACKS_FEATURE,
}
_CAUSES = {
    r"The header does not compile()": CauseKind.BROKEN,
    r"The header does not declare ratio()": CauseKind.NO_RATIO,
    r"(\w+) rejects valid \w+": CauseKind.REJECTS,
    r"(\w+) (?:gives a wrong result|has a wrong num or den)": CauseKind.WRONG_RESULT,
    r"(\w+) has the wrong base": CauseKind.WRONG_BASE,
    r"(\w+) is not a constant": CauseKind.INCONSTANT,
}
_ACCEPTED = {
    "operands-are-ratios": CauseKind.TAKES_NON_RATIO,
    "zero-denominator": CauseKind.TAKES_INVALID,
    "most-negative-argument": CauseKind.TAKES_INVALID,
    "division-by-zero": CauseKind.DIVIDES_BY_ZERO,
    "result-too-large": CauseKind.OVERFLOWS,
}
# Release 1.0.0 had no key `untested`, but only these requirements could go untested.
_UNTESTED = {
    "members-link": "linking",
    "freestanding": "freestanding",
    "header-unit": "import <ratio>",
    "std-module": "import std",
}


def upgraded(case: CaseResult) -> CaseResult:
    """With the kinds that its sentences stand for."""
    if case.entry.startswith("the bundled "):
        case = case._replace(entry_is_bundled=True)
    if case.reason_kind in (ReasonKind.NAME_TAKEN, ReasonKind.CLASH) and not case.names:
        case = case._replace(names=case.cause_subject)
    if case.reason_kind or not case.reason:
        return case
    why = next(
        (kind for start, kind in _REASONS.items() if case.reason.startswith(start)), ReasonKind.NONE
    )
    case = case._replace(reason_kind=why, complexity=len(case.statement))
    if case.outcome is Outcome.UNSUPPORTED and not why and not case.untested:
        case = case._replace(untested=_UNTESTED.get(case.requirement, ""))
    if why is ReasonKind.ACCEPTED and (symptom := _ACCEPTED.get(case.cause or case.requirement)):
        return case._replace(cause_kind=symptom)
    if case.cause == "Names are missing":
        name = re.match(r"(?:\w+::)*(\w*)", case.answer)
        return case._replace(cause_kind=CauseKind.MISSING, cause_subject=name[1] if name else "")
    for pattern, kind in _CAUSES.items():
        if found := re.fullmatch(pattern, case.cause):
            return case._replace(cause_kind=kind, cause_subject=found[1])
    return case
