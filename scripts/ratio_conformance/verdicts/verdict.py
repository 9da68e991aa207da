"""The verdict on one case: its outcome, and the evidence for it."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from ..cases.claims import Statement
from ..cases.model import Batch, Case
from ..results.case_result import Outcome
from ..results.causes import Reason, ReasonKind
from ..toolchain import diagnostics
from ..toolchain.process import Finished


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
    culprit: str = ""  # The name of <ratio> on which another header fails.
    conflicting: tuple[Statement, ...] = ()  # Statements that compile alone, but not together.
    untested: str = ""  # What the Conforms line names as not tested.


Verdicts = dict[Case, Verdict]

PASS = Verdict(Outcome.PASS)


def rejection(output: str, near: str = diagnostics.PREAMBLE) -> Verdict:
    """Returns the verdict for a rejected statement, with the compiler's output around `near`."""
    said = diagnostics.excerpt(output, near)
    return Verdict(Outcome.FAIL, diagnostics=said, error_at=diagnostics.first_error_at(output))


def rejected_statement(batch: Batch, case: Case, verdict: Verdict) -> Statement:
    """Returns the statement that failed to compile, for a report to show."""
    if verdict.part is Part.FILE:
        return batch.without_cases
    return case.control if case.control and verdict.part is Part.CONTROL else case.statement


def error(finished: Finished, why: ReasonKind = ReasonKind.NONE) -> Verdict:
    """Returns the verdict for a compilation that proves nothing, such as a crash."""
    reason = Reason(ReasonKind.COMPILER_FAULT, finished.fault) if finished.fault else Reason(why)
    return Verdict(Outcome.ERROR, reason, diagnostics.excerpt(finished.output))


class Settled(Exception):
    """Raised when one verdict holds for every case of a file, as when its preamble fails."""

    def __init__(self, verdict: Verdict) -> None:
        self.verdict = verdict._replace(part=Part.FILE)
