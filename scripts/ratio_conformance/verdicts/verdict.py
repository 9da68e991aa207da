"""The verdict on one case: its outcome, and the evidence for it."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from ..cases.claims import Statement
from ..cases.model import Batch, Case
from ..results.case_result import Outcome
from ..results.causes import Reason, ReasonKind
from ..toolchain import diagnostics
from ..toolchain.compilation import Fault


class Part(Enum):
    """Which text failed to compile: the case, its control, or the file around them."""

    CASE = auto()
    CONTROL = auto()
    FILE = auto()  # The file fails even without its cases.


class Verdict(NamedTuple):
    outcome: Outcome
    reason: Reason = Reason()
    diagnostics: str = ""
    part: Part = Part.CASE
    preamble: str = ""  # The code above the case, if it differs from the file's own.
    error_at: str = ""  # The library's line with the first error, or a symbol that does not link.
    names: tuple[str, ...] = ()  # Where the case stands for many names, those for which it fails.
    conflicting: tuple[Statement, ...] = ()  # Statements that compile alone, but not together.
    untested: str = ""  # What the Conforms line names as not tested.


Verdicts = dict[Case, Verdict]

PASS = Verdict(Outcome.PASS)


def rejection(reason: ReasonKind, output: str, near: str = "case_") -> Verdict:
    """Returns a failure that is due to a rejection, with the compiler's output around `near`."""
    said, line = diagnostics.excerpt(output, near), diagnostics.first_error_at(output)
    return Verdict(Outcome.FAIL, Reason(reason), said, error_at=line)


def rejected_statement(batch: Batch, case: Case, verdict: Verdict) -> Statement:
    """Returns the statement that failed to compile, for a report to show."""
    if verdict.part is Part.FILE:
        return batch.without_cases
    return case.control if case.control and verdict.part is Part.CONTROL else case.statement


def error(fault: Fault) -> Verdict:
    """Returns the verdict for a case on which the toolchain gave no answer."""
    return Verdict(
        Outcome.ERROR, Reason(fault.kind, fault.cause), diagnostics.excerpt(fault.output)
    )
