"""The one meaning of "worse", which the gate and `compare` share."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from .case_result import CaseResult, Change, Outcome
from .causes import LOSSES, CauseKind, ReasonKind

_REASONS_FOR_REJECTION = (
    ReasonKind.UNDECLARED,
    ReasonKind.CONTROL_REJECTED,
    ReasonKind.FILE_REJECTED,
)
_CAUSES_OF_REJECTION = (
    CauseKind.REJECTS,
    CauseKind.MISSING,
    CauseKind.BROKEN,
    CauseKind.NO_RATIO,
    CauseKind.UNDEFINED,
    CauseKind.UNREADABLE,
    CauseKind.NOT_A_TYPE,
    CauseKind.NOT_A_VARIABLE,
    CauseKind.NO_DEFAULT,
)


class Manner(Enum):
    """How a case was shown to fail. A failed assertion alone shows neither way."""

    UNKNOWN = auto()
    REJECTED = auto()
    WRONG_VALUE = auto()  # Or any value at all, where the program must be ill-formed.

    @classmethod
    def of(cls, result: CaseResult) -> Manner:
        if result.outcome is not Outcome.FAIL:
            return cls.UNKNOWN
        if result.reason_kind in (ReasonKind.OTHER_RESULT, ReasonKind.ACCEPTED):
            return cls.WRONG_VALUE
        is_rejected = (
            result.reason_kind in _REASONS_FOR_REJECTION
            or result.cause_kind in _CAUSES_OF_REJECTION
        )
        return cls.REJECTED if is_rejected and not result.unexplained else cls.UNKNOWN


class Standing(NamedTuple):
    """The part of a case's result that counts when two results are compared."""

    outcome: Outcome
    is_lost: bool = False  # The case is unsupported because something in the library is broken.
    names: frozenset[str] = frozenset()  # For which the case fails, if it stands for many.
    manner: Manner = Manner.UNKNOWN
    breaks_header: bool = False  # Another header does not compile at all, which no name explains.

    @classmethod
    def of(cls, result: CaseResult) -> Standing:
        is_lost = result.outcome is Outcome.UNSUPPORTED and result.reason_kind in LOSSES
        breaks_header = result.reason_kind is ReasonKind.BREAKS_HEADER
        names = frozenset(result.names.split())
        return cls(result.outcome, is_lost, names, Manner.of(result), breaks_header)


def change_between(old: Standing, new: Standing) -> Change:
    """Returns how a case has changed. An error says nothing about the library, so it is no change."""
    if Outcome.ERROR in (old.outcome, new.outcome):
        return Change.NONE
    if old.manner is Manner.REJECTED and new.manner is Manner.WRONG_VALUE:
        return Change.WRONG_VALUE
    if old.names and new.breaks_header and not new.names:
        return Change.FAILS
    if old.outcome is new.outcome:
        # Where the names are not known on one side, there is nothing to compare.
        if old.names == new.names or not (old.names and new.names):
            return Change.NONE
        return Change.MORE_NAMES if new.names - old.names else Change.FEWER_NAMES
    if new.outcome is Outcome.FAIL:
        return Change.FAILS
    if new.outcome is Outcome.UNSUPPORTED:
        return Change.LOST if new.is_lost else Change.NOT_JUDGED
    if old.outcome is Outcome.UNSUPPORTED:
        return Change.JUDGED
    if old.outcome is Outcome.FAIL:
        return Change.FIXED
    return Change.REFUSED if new.outcome is Outcome.REFUSED else Change.EXACT


def changed_names(old: Standing, new: Standing) -> list[str]:
    """Returns the names that have begun to fail or, if there are none, those that have ceased to."""
    return sorted(new.names - old.names or old.names - new.names) if old.names and new.names else []
