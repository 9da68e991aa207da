"""Cases that stand for many names, and finding the names for which such a case fails.

The gate needs the names: a library that takes three names is worse than one that takes one.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from ..cases import reserved_names
from ..cases.claims import Statement
from ..cases.model import Batch, Case, Method
from ..results.case_result import Outcome
from ..results.causes import Reason, ReasonKind
from ..toolchain.builds.base import Build
from ..toolchain.diagnostics import excerpt
from .header_identifiers import own_text
from .verdict import PASS, Verdict

_INCLUDE = "#include <ratio>\n"
_ENUMERATORS = re.compile(r"^enum \{([^}]*)\}", re.MULTILINE)
_EXPANDED = re.compile(r'EXPANSION\((.+)\), "\1"\)')


def judge_own_names(batch: Batch, case: Case, build: Build) -> Verdict:
    """Tries each ordinary identifier in the text of <ratio> as a name of the program's."""
    includes, identifiers = own_text(build)
    is_macro = Method.MACROS in batch.methods
    is_free = reserved_names.may_be_a_macro if is_macro else reserved_names.may_be_declared
    candidates = list(filter(is_free, identifiers))

    def preamble(chosen: Sequence[str]) -> str:
        lines = re.sub(r"(?m)^//.*\n", "", batch.preamble).splitlines(keepends=True)
        return includes + "".join(
            "".join(line.replace("NAME", name) for name in chosen) if "NAME" in line else line
            for line in lines
        )

    def compiles(chosen: Sequence[str]) -> bool:
        return build.build(preamble(chosen) + case.statement.cpp).accepted

    def is_free_without_ratio(name: str) -> bool:
        """The compiler or another header may have taken the name: linux, or PATH_MAX."""
        return build.build(preamble([name]).replace(_INCLUDE, "")).accepted

    if compiles(candidates):
        return PASS
    why, taken = ReasonKind.REJECTED, []
    if compiles([]):
        why = ReasonKind.NAME_TAKEN
        taken = list(filter(is_free_without_ratio, offenders(candidates, compiles)))
        if not taken:
            return PASS
    said = excerpt(build.build(preamble(taken) + case.statement.cpp).output, "error")
    return Verdict(Outcome.FAIL, Reason(why), said, preamble=preamble(taken), names=tuple(taken))


def failing_names(batch: Batch, failing: Statement, build: Build) -> tuple[str, ...]:
    """Returns the names, of those written in a file, for each of which a failing case fails.

    One name is tried by giving all the others a prefix. There are none if that mends nothing.
    """
    preamble = build.configuration.library.spell(batch.preamble)
    statement = "" if failing is batch.without_cases else failing.cpp
    if expanded := _EXPANDED.search(statement):  # The names are keywords, which stay elsewhere.
        before, text, after = statement.partition(expanded[0])
        before, names = preamble + before, re.findall(r"[a-zA-Z]\w+", expanded[1])
    else:
        before, text, after = "", preamble + statement, ""
        enumerators = re.findall(r"\w+", " ".join(_ENUMERATORS.findall(preamble)))
        names = [] if Method.UNCHANGED in batch.methods else [*batch.macros, *enumerators]

    def compiles(chosen: Sequence[str]) -> bool:
        others = "|".join(name for name in names if name not in chosen)
        # The library's own names follow std:: or #include <.
        renamed = re.sub(rf"(?<![:<])\b({others})\b", r"our_\1", text) if others else text
        return build.build_once(f"{before}{renamed}{after}\n").accepted

    return tuple(sorted(offenders(names, compiles))) if names and compiles([]) else ()


def offenders(names: Sequence[str], compiles: Callable[[Sequence[str]], bool]) -> list[str]:
    """Returns the names with which the program does not compile, found by halving."""
    if not names or compiles(names):
        return []
    if len(names) == 1:
        return [*names]
    half = len(names) // 2
    return offenders(names[:half], compiles) + offenders(names[half:], compiles)
