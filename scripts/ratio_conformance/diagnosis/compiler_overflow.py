"""Telling whether a wrong ordering comes from an overflow that the compiler should have rejected.

GCC accepts a comparison of products that overflow, such as `1 < INTMAX_MAX * 2`, in a template.
A library that writes the standard's own formula, and relies on the compiler, then gives wrong answers.
"""

from __future__ import annotations

from collections.abc import Iterable

from ..cases.claims import Claim, Form
from ..results.causes import CauseKind
from ..verdicts.sifting import Sifter
from . import answers
from .declarations import rejected
from .findings import Finding

_OPERATORS = {"less": "<", "less_equal": "<=", "greater": ">", "greater_equal": ">="}
_FORMULAS = "template <bool Value> struct ratio_truth { static constexpr bool value = Value; };\n"
_FORMULAS += "".join(
    f"template <class First, class Second> struct ratio_by_hand_{name}"
    f" : ratio_truth<(First::num * Second::den {operator} Second::num * First::den)> {{}};\n"
    for name, operator in _OPERATORS.items()
)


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
