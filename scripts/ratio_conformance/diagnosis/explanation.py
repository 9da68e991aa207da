"""What diagnosing adds to the verdict of a case that failed."""

from __future__ import annotations

from typing import NamedTuple

from ..cases.model import Case
from ..results.causes import Cause, Reason
from ..verdicts.verdict import Verdict


class Explanation(NamedTuple):
    """It holds no outcome, so it cannot change one."""

    reason: Reason  # These three start as the verdict's, and may be made more precise.
    diagnostics: str
    error_at: str
    answer: str = ""  # What the library gave, beside what it must give.
    cause: Cause = Cause()
    follows_from: str = ""  # The simpler fault behind this failure, if there is one.

    @classmethod
    def of(cls, verdict: Verdict) -> Explanation:
        """Returns the explanation that adds nothing."""
        return cls(verdict.reason, verdict.diagnostics, verdict.error_at)


Explanations = dict[Case, Explanation]
