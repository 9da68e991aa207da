"""What is found for one case."""

from __future__ import annotations

from typing import NamedTuple

from ..basics.text import sentence
from ..results.record import Outcome
from ..toolchain.diagnostics import excerpt
from ..toolchain.process import Finished


class Verdict(NamedTuple):
    outcome: Outcome
    reason: str = ""
    diagnostics: str = ""
    instead: str | None = None  # The statement to blame, if not the case's own; "" for none.
    preamble: str = ""  # If not the file's own.
    answer: str = ""
    cause: str = ""
    follows_from: str = ""
    untested: str = ""


PASS = Verdict(Outcome.PASS)
MISSING_HEADER = "A header other than <ratio> is missing or unusable. Check the include path."


def error(finished: Finished, reason: str = "") -> Verdict:
    reason = sentence(finished.fault) if finished.fault else reason
    return Verdict(Outcome.ERROR, reason, excerpt(finished.output))


class Settled(Exception):
    """One verdict holds for every case of the file."""

    def __init__(self, verdict: Verdict) -> None:
        self.verdict = verdict._replace(instead="")
