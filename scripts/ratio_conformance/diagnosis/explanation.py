"""What diagnosing adds to the verdict of a case that failed."""

from __future__ import annotations

from typing import NamedTuple

from ..cases.claims import Statement
from ..cases.model import Case
from ..results.causes import Cause, CauseKind, Reason, ReasonKind
from ..verdicts.verdict import Part, Verdict
from .findings import Finding, requirement_for_results_of

_NOT_REACHED = (ReasonKind.CONTROL_REJECTED, ReasonKind.FILE_REJECTED)


class Explanation(NamedTuple):
    """It holds no outcome, so it cannot change one."""

    reason: Reason  # These three start as the verdict's, and may be made more precise.
    diagnostics: str
    error_at: str
    answer: str = ""  # What the library gave, beside what it must give.
    cause: Cause = Cause()
    follows_from: str = ""  # The simpler finding behind this failure, if there is one.
    requirement: str = ""  # The rule that the cause breaks, if it is not the case's own.
    foundation: str = ""  # The basic step that is broken, if the case relies on one.
    is_blocked: bool = False  # That simpler finding keeps the case's own rule from being judged.
    shown: Statement | None = None  # What shows the cause, if the case shows something else.
    obstacle: str = ""  # What went wrong, if the cause could not be looked for.

    @classmethod
    def of(cls, case: Case, verdict: Verdict) -> Explanation:
        """Returns the explanation that asks the library nothing."""
        found = cls(verdict.reason, verdict.diagnostics, verdict.error_at)
        if case.control and verdict.part is Part.CONTROL and case.control.facility:
            # The case's own rule was never put to the test.
            return found._replace(requirement=requirement_for_results_of(case.control.facility))
        return found

    def following(self, finding: Finding, is_direct: bool = False) -> Explanation:
        """Puts the failure down to a finding. It `is_direct` if the case shows that very finding."""
        return self._replace(
            answer=self.answer or (finding.answer if is_direct or not finding.claim else ""),
            cause=finding.cause,
            follows_from="" if is_direct else finding.answer,
            requirement=finding.requirement,
            foundation=finding.foundation,
            is_blocked=not is_direct
            and (finding.cause.kind is CauseKind.REJECTS or self.reason.kind in _NOT_REACHED),
        )


Explanations = dict[Case, Explanation]
