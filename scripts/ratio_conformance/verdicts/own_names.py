"""Trying the header's own identifiers as a program's names. The program decides, not a list."""

import re
from collections.abc import Sequence

from ..cases import reserved_names
from ..cases.model import Batch, Case, Need
from ..results.causes import Reason, Why
from ..results.record import Outcome
from ..toolchain.builds.base import Build, judged
from ..toolchain.diagnostics import excerpt
from .header_identifiers import own_text
from .verdict import PASS, Verdict

_INCLUDE = "#include <ratio>\n"


def judge(batch: Batch, case: Case, build: Build) -> Verdict:
    includes, identifiers = own_text(build)
    is_free = (
        reserved_names.may_be_a_macro
        if Need.MACROS in batch.needs
        else reserved_names.may_be_declared
    )
    candidates = list(filter(is_free, identifiers))

    def preamble(chosen: Sequence[str]) -> str:
        lines = re.sub(r"(?m)^//.*\n", "", batch.preamble).splitlines(keepends=True)
        return includes + "".join(
            "".join(line.replace("NAME", name) for name in chosen) if "NAME" in line else line
            for line in lines
        )

    def compiles(program: str) -> bool:
        return judged(build.build(program)).accepted

    def offenders(chosen: Sequence[str]) -> list[str]:
        if not chosen or compiles(preamble(chosen) + case.statement.cpp):
            return []
        if len(chosen) > 1:
            return offenders(chosen[: len(chosen) // 2]) + offenders(chosen[len(chosen) // 2 :])
        # The compiler or another header may have taken the name: linux, or PATH_MAX.
        return [*chosen] if compiles(preamble(chosen).replace(_INCLUDE, "")) else []

    if compiles(preamble(candidates) + case.statement.cpp):
        return PASS
    taken = offenders(candidates) if compiles(preamble([]) + case.statement.cpp) else None
    if taken == []:
        return PASS
    shown = preamble(taken or [])
    said = excerpt(build.build(shown + case.statement.cpp).output, "error")
    if not taken:
        return Verdict(Outcome.FAIL, Reason(Why.REJECTED), said, preamble=shown)
    return Verdict(Outcome.FAIL, Reason(Why.NAME_TAKEN), said, preamble=shown, names=tuple(taken))
