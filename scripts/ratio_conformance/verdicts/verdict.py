"""What is found for one case."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from ..cases.claims import Statement
from ..cases.model import Batch, Case
from ..results.causes import Cause, Reason, Why
from ..results.record import Outcome
from ..toolchain.diagnostics import excerpt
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
    answer: str = ""
    facility: str = ""  # The name that the answer is about.
    cause: Cause = Cause()
    follows_from: str = ""
    untested: str = ""


Verdicts = dict[Case, Verdict]

PASS = Verdict(Outcome.PASS)


def blamed(batch: Batch, case: Case, verdict: Verdict) -> Statement:
    if verdict.blame is Blame.FILE:
        return batch.without_cases
    return case.control if case.control and verdict.blame is Blame.CONTROL else case.statement


def error(finished: Finished, why: Why = Why.NONE) -> Verdict:
    reason = Reason(Why.COMPILER_FAULT, finished.fault) if finished.fault else Reason(why)
    return Verdict(Outcome.ERROR, reason, excerpt(finished.output))


class Settled(Exception):
    """One verdict holds for every case of the file."""

    def __init__(self, verdict: Verdict) -> None:
        self.verdict = verdict._replace(blame=Blame.FILE)
