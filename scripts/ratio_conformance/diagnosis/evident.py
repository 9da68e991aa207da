"""Explanations that take no compilation, because judging has found all that they need."""

from __future__ import annotations

import re

from ..cases.model import Batch, Case, Method
from ..results import wording
from ..results.causes import Cause, CauseKind, ReasonKind
from ..toolchain.diagnostics import severities
from ..verdicts.verdict import Part, Verdict
from .explanation import Explanation

_NAMES_A_SYMBOL = re.compile(r"^(?!.*( \| | warning)).*(\w::\w|\w\(\)).*[^:\s]$", re.MULTILINE)


def explanation(batch: Batch, case: Case, verdict: Verdict) -> Explanation | None:
    plain, names = Explanation.of(case, verdict), list(verdict.names)
    if verdict.conflicting:
        answer = wording.conflict(list(verdict.conflicting))
        return plain._replace(answer=answer, requirement="one-program")
    if verdict.reason.kind is ReasonKind.CLASH:
        cause = Cause(CauseKind.CLASH, " ".join(names))
        return plain._replace(answer=wording.clash(case.name, names), cause=cause)
    if verdict.reason.kind is ReasonKind.BREAKS_HEADER:
        answer = wording.breaks(case.name, verdict.error_at)
        return plain._replace(
            answer=answer, cause=Cause(CauseKind.BREAKS_HEADERS), requirement="other-headers"
        )
    if names and Method.UNCHANGED in batch.methods:
        cause = Cause(CauseKind.DEFINES_KEYWORDS, " ".join(names))
        return plain._replace(answer=wording.defines(names), cause=cause)
    if names:
        cause = Cause(CauseKind.TAKES_NAMES, " ".join(names))
        return plain._replace(answer=wording.takes(names), cause=cause)
    return None


def with_symbol(found: Explanation, batch: Batch, verdict: Verdict) -> Explanation:
    """Adds the linker's line that names a symbol, if the case failed to link."""
    line = _NAMES_A_SYMBOL.search(verdict.diagnostics)
    is_unlinked = Method.LINKER in batch.methods and "error" not in severities(verdict.diagnostics)
    if not line or not is_unlinked:
        return found
    symbol = re.search(r"\w+(::\w+)+|\w+\(\)", line[0])
    shared = symbol[0] if symbol and verdict.part is Part.FILE else verdict.error_at
    return found._replace(answer=line[0].strip(), error_at=shared)
