"""What is found for one case."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from ..cases.claims import Statement
from ..cases.model import Batch, Case
from ..results.case_result import Outcome
from ..results.causes import Reason, Why
from ..toolchain import diagnostics
from ..toolchain.process import Finished


class Blame(Enum):
    """What it is that does not compile."""

    CASE = auto()
    CONTROL = auto()
    FILE = auto()  # Even without its cases.


class Verdict(NamedTuple):
    outcome: Outcome
    reason: Reason = Reason()
    diagnostics: str = ""
    blame: Blame = Blame.CASE
    preamble: str = ""  # If not the file's own.
    error_at: str = ""  # The library's line with the first error, or a symbol that does not link.
    names: tuple[str, ...] = ()  # Where the case stands for many names, those for which it fails.
    culprit: str = ""  # The name of <ratio> on which another header fails.
    conflicting: tuple[Statement, ...] = ()  # Statements that compile alone, but not together.
    untested: str = ""


Verdicts = dict[Case, Verdict]

PASS = Verdict(Outcome.PASS)


def rejection(output: str, near: str = diagnostics.PREAMBLE) -> Verdict:
    said = diagnostics.excerpt(output, near)
    return Verdict(Outcome.FAIL, diagnostics=said, error_at=diagnostics.first_error_at(output))


def blamed(batch: Batch, case: Case, verdict: Verdict) -> Statement:
    if verdict.blame is Blame.FILE:
        return batch.without_cases
    return case.control if case.control and verdict.blame is Blame.CONTROL else case.statement


def error(finished: Finished, why: Why = Why.NONE) -> Verdict:
    reason = Reason(Why.COMPILER_FAULT, finished.fault) if finished.fault else Reason(why)
    return Verdict(Outcome.ERROR, reason, diagnostics.excerpt(finished.output))


class Settled(Exception):
    """One verdict holds for every case of the file."""

    def __init__(self, verdict: Verdict) -> None:
        self.verdict = verdict._replace(blame=Blame.FILE)
