"""Telling whether a wrong answer comes from an overflow that the compiler should have rejected.

GCC accepts a comparison of products that overflow, such as `1 < INTMAX_MAX * 2`, in a template.
A library that writes the standard's own formula, and relies on the compiler, then gives wrong answers.
"""

from __future__ import annotations

from collections.abc import Iterable

from ..cases.claims import Claim, Form
from ..results.causes import CauseKind
from ..toolchain.builds.base import Build
from ..verdicts.header_identifiers import own_text
from ..verdicts.sifting import Sifter
from . import answers
from .declarations import rejected
from .findings import Finding

_NARROWING = """
template <long long> struct ratio_narrow {};
template <long long Half_> struct ratio_twice : ratio_narrow<__int128(Half_) * 2> {};
ratio_twice<9223372036854775807> ratio_cut;
"""
_OPERATORS = {"less": "<", "less_equal": "<=", "greater": ">", "greater_equal": ">="}
_FORMULAS = "template <bool Value> struct ratio_truth { static constexpr bool value = Value; };\n"
_FORMULAS += "".join(
    f"template <class First, class Second> struct ratio_by_hand_{name}"
    f" : ratio_truth<(First::num * Second::den {operator} Second::num * First::den)> {{}};\n"
    for name, operator in _OPERATORS.items()
)


def may_rely_on_narrowing(build: Build) -> bool:
    """Whether the header uses __int128, and the compiler cuts one short in a template argument."""

    def find_out() -> bool:
        uses_it = not {"__int128", "__int128_t"}.isdisjoint(own_text(build).identifiers)
        return uses_it and build.build(_NARROWING).accepted

    return build.once("may rely on narrowing", find_out)


def let_through(findings: Iterable[Finding], sifter: Sifter) -> set[Claim | None]:
    """Returns the wrong orderings that the compiler's overflow explains.

    It explains those of a template if the formula, written by hand, is wrong on every one of them.
    """
    by_hand = {}
    for finding in findings:
        claim, name = finding.claim, finding.cause.subject.removeprefix("ratio_")
        is_overflow = (finding.cause.kind, finding.requirement) == (
            CauseKind.WRONG_RESULT,
            "ordering-overflow",
        )
        if claim and finding.got and is_overflow and name in _OPERATORS:
            operands = ", ".join(each.cpp for each in claim.operands)
            by_hand[Claim(Form.VALUE, f"ratio_by_hand_{name}<{operands}>::value")] = finding
    if not by_hand:
        return set()
    ours = sifter.with_preamble(sifter.standard_preamble + _FORMULAS)
    if rejected((claim.formation for claim in by_hand), ours):
        return set()
    said = answers.ask(by_hand, ours)
    wrong_otherwise = {
        finding.cause.subject
        for claim, finding in by_hand.items()
        if not (claim in said and finding.got and said[claim].value == finding.got.value)
    }
    return {
        finding.claim
        for finding in by_hand.values()
        if finding.cause.subject not in wrong_otherwise
    }
