"""What is recorded of one case in one run."""

from enum import Enum
from typing import NamedTuple

from .causes import CauseKind, ReasonKind


class Outcome(str, Enum):
    PASS = "pass"
    FAIL = "fail"
    REFUSED = "refused"
    UNSUPPORTED = "unsupported"
    ERROR = "error"

    def __str__(self) -> str:
        return str(self.value)


class Change(str, Enum):
    """How a case's result differs from an earlier one. standing.py works it out."""

    NONE = ""
    # Worse.
    FAILS = "fails"
    MORE_NAMES = "more-names"
    WRONG_VALUE = "wrong-value"  # It was rejected, and now it is shown to give a wrong value.
    REFUSED = "refused"
    LOST = "lost"  # Something in the library now keeps it from being judged.
    # Better.
    FIXED = "fixed"
    FEWER_NAMES = "fewer-names"
    EXACT = "exact"
    JUDGED = "judged"
    # Neither.
    NOT_JUDGED = "not-judged"  # The mode or the toolchain now keeps it from being judged.

    @property
    def is_worse(self) -> bool:
        return self in (
            Change.FAILS,
            Change.MORE_NAMES,
            Change.WRONG_VALUE,
            Change.REFUSED,
            Change.LOST,
        )


class CaseResult(NamedTuple):
    """The result of one case. docs/results-file.md says what each field holds."""

    id: str
    paragraph: str
    outcome: Outcome
    expected: bool
    requirement: str = ""
    kind: str = ""
    reason: str = ""
    answer: str = ""
    cause: str = ""
    follows_from: str = ""
    untested: str = ""
    statement: str = ""
    diagnostics: str = ""
    program: str = ""
    command: str = ""
    entry: str = ""
    entry_reason: str = ""
    entry_upstream: str = ""
    similar_entry: str = ""
    reason_kind: ReasonKind = ReasonKind.NONE
    cause_kind: CauseKind = CauseKind.NONE
    cause_subject: str = ""
    traits: str = ""
    error_at: str = ""
    facility: str = ""
    rule: str = ""
    complexity: int = 0
    entry_is_bundled: bool = False
    is_repeat: bool = False
    newer_than_list: str = ""
    over_ceiling: int = 0
    foundation: str = ""
    cause_requirement: str = ""
    cause_paragraph: str = ""
    names: str = ""
    change: Change = Change.NONE
    changed_names: str = ""
    twin: str = ""
    fails_in_plain_build: bool = False
    unexplained: str = ""
    is_blocked: bool = False
    mistake: str = ""

    @property
    def file(self) -> str:
        return self.id.rpartition("/")[0]
