"""What is recorded of one case in one run."""

from enum import Enum
from typing import NamedTuple

from .causes import Symptom, Why


class Outcome(str, Enum):
    PASS = "pass"
    FAIL = "fail"
    REFUSED = "refused"
    UNSUPPORTED = "unsupported"
    ERROR = "error"

    def __str__(self) -> str:
        return str(self.value)


class CaseResult(NamedTuple):
    """docs/reference.md says what each field holds."""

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
    reason_kind: Why = Why.NONE
    cause_kind: Symptom = Symptom.NONE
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

    @property
    def file(self) -> str:
        return self.id.rpartition("/")[0]
