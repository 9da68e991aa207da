"""The one place that decides whether a program was accepted or rejected, or met a fault.

A fault is whatever says nothing about the program: a crash, a time-out, a full disk, a launcher's
own error. It is raised, so that no caller can take it for an answer.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from ..results.causes import ReasonKind
from .process import Ended

# Enough for two failures that are alike, with a passing fault before each.
_ATTEMPTS = 4
_NO_ERROR = (
    "the compiler failed without pointing at an error in the program. Check its output, and any "
    "launcher"
)
_NOT_WORKING = "the compiler has stopped working, even on an empty program. Check any launcher"
_UNSTEADY = "the compiler failed in a different way each time. Check its output, and any launcher"
# Temporary names and process numbers differ between two runs of one command.
_VARYING = re.compile(r"\S*[\d/\\]\S*")


class Compilation(NamedTuple):
    """The compiler's answer: it accepted the program, or else it rejected it."""

    accepted: bool
    output: str = ""


ACCEPTED = Compilation(accepted=True)


class Fault(Exception):
    """The toolchain gave no answer."""

    def __init__(
        self,
        cause: str,
        output: str = "",
        kind: ReasonKind = ReasonKind.COMPILER_FAULT,
        timed_out: bool = False,
    ) -> None:
        super().__init__(cause)
        self.cause, self.output, self.kind, self.timed_out = cause, output, kind, timed_out


class Evidence(NamedTuple):
    """What can show that a failure is a rejection."""

    reports_an_error: Callable[[str], bool]  # At some line of some file. A warning does not count.
    names_the_program: Callable[[str], bool]
    still_works: Callable[[], bool]  # Whether the compiler accepts an empty program just now.
    may_lack_an_error: bool  # A probe or a link is often rejected with no line to point at.


def answer(run: Callable[[], Ended], evidence: Evidence) -> Compilation:
    """Runs a compiler until it has answered, or raises Fault.

    A failure is a rejection at once if it has an error and names the program. Any other failure
    must happen twice in the same way, while the compiler works on another program.
    """
    seen: set[object] = set()
    for _ in range(_ATTEMPTS):
        ended = run()
        trouble, output = ended.trouble, ended.output
        if ended.status == 0 and not trouble:
            return Compilation(accepted=True, output=output)
        has_error = not trouble and evidence.reports_an_error(output)
        if has_error and evidence.names_the_program(output):
            return Compilation(accepted=False, output=output)

        way = trouble or (ended.status, tuple(sorted(_VARYING.sub("", output).split("\n"))))
        if way not in seen and not ended.timed_out:
            seen.add(way if trouble or evidence.still_works() else _NOT_WORKING)
        elif trouble or not (has_error or evidence.may_lack_an_error):
            raise Fault(trouble or _NO_ERROR, output, timed_out=ended.timed_out)
        else:
            return Compilation(accepted=False, output=output)
    raise Fault(trouble or (_NOT_WORKING if _NOT_WORKING in seen else _UNSTEADY), output)
