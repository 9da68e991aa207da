"""The simpler claims that a case rests on, and which claims the library gets wrong."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from ..cases import spelling
from ..cases.claims import Answer, Claim, Form, Operation, Ratio, Statement
from ..cases.model import Case, Kind
from ..cases.oracle import SI_EXPONENTS, Expression, Operand, rule
from ..cases.reserved_names import SYNOPSIS
from ..cases.traits import NEGATIVE_DEN, traits_of
from ..results import wording
from ..results.case_result import Outcome
from ..results.causes import Cause, Symptom
from ..verdicts.sifting import Sifter
from . import answers

# All that a part needs.
PREAMBLE = """#include <cstdint>
#include <ratio>
constexpr std::intmax_t M = INTMAX_MAX;
"""

# What the standard defines each comparison by, and whether it swaps the operands.
_DEFINED_BY = {
    "not_equal": ("equal", False),
    "less_equal": ("less", True),
    "greater": ("less", True),
    "greater_equal": ("less", False),
}


class Fault(NamedTuple):
    claim: Claim
    cause: Cause
    answer: str
    formed: bool


def first_faults(
    statements: Mapping[Case, Statement], sifter: Sifter, may_refuse: bool
) -> dict[Case, Fault]:
    """In each statement, the most basic part that is wrong: an operand, or else an operation."""
    operands = {
        case: [
            Claim(Form.TERMS, each.cpp, None, "ratio", (each,))
            for each in _with_reduced(statement.ratios)
        ]
        for case, statement in statements.items()
    }
    faults, said = inquire((claim for each in operands.values() for claim in each), sifter)
    # The arguments are the compiler's, as M and INT_MAX depend on the target.
    sound: dict[Ratio, Operand] = {}
    for claim, answer in said.items():
        if claim.ratio and answer.arguments and answer.arguments[1]:
            lowest = spelling.ratio(Fraction(*answer.arguments).as_integer_ratio())
            if answer.meets(right := claim._replace(wanted=lowest)):
                sound[claim.ratio] = answer.arguments
            else:
                faults[claim] = _wrong(right, answer)

    operations = {case: list(_operations(each, sound)) for case, each in statements.items()}
    unformed, said = inquire((claim for each in operations.values() for claim in each), sifter)
    faults |= {claim: fault for claim, fault in unformed.items() if fault.formed or not may_refuse}
    faults |= {claim: _wrong(claim, said[claim]) for claim in said if not said[claim].meets(claim)}
    found = {
        case: [faults[p] for p in operands[case] + operations[case] if p in faults]
        for case in statements
    }
    return {case: each[0] for case, each in found.items() if each}


def describe_faults(claims: Iterable[Claim], sifter: Sifter) -> dict[Claim, Fault]:
    """For claims that are known to be wrong."""
    faults, said = inquire(claims, sifter)
    return faults | {c: _wrong(c, answer) for c, answer in said.items() if not answer.meets(c)}


def inquire(
    claims: Iterable[Claim], sifter: Sifter
) -> tuple[dict[Claim, Fault], dict[Claim, Answer]]:
    """The subjects that are rejected or are no constants, and the answers for the others."""
    claims = list(dict.fromkeys(claims))
    said = answers.ask(claims, sifter)
    silent = [claim for claim in claims if claim not in said]
    formed = sifter.sift((claim.formation for claim in silent), likely_accepted=False)
    constants = {c: f"constexpr {c.formation}" for c in silent if c.form is Form.VALUE}
    constant = sifter.sift(constants.values(), likely_accepted=False)
    faults = {}
    for claim in silent:
        if formed[claim.formation].outcome is Outcome.FAIL:
            faults[claim] = _rejected(claim)
        elif claim in constants and constant[constants[claim]].outcome is Outcome.FAIL:
            faults[claim] = _inconstant(claim)
    return faults, said


def _with_reduced(ratios: tuple[Ratio, ...]) -> list[Ratio]:
    """A library may work with an operand's member type, which is another ratio."""
    reduced = {r: Fraction(r.n, r.d).as_integer_ratio() for r in ratios if r.d}
    return [*ratios, *(spelling.ratio(terms) for r, terms in reduced.items() if terms != r[:2])]


def _operations(statement: Statement, sound: dict[Ratio, Operand]) -> Iterator[Claim]:
    """Its prefixes and operations, each after those that it is defined by."""
    for name in statement.names:
        if abs(exponent := SI_EXPONENTS.get(name, 99)) <= 18:
            terms = (10**exponent, 1) if exponent > 0 else (1, 10**-exponent)
            yield Claim(Form.TYPE, f"std::{name}", spelling.ratio(terms), name)
    for operation in statement.operations:
        template, first, second = operation
        if first not in sound or second not in sound:
            continue
        plain = template.removesuffix("_v")
        basic, swapped = _DEFINED_BY.get(plain, (plain, False))
        defining = Operation(basic, second, first) if swapped else Operation(basic, first, second)
        for step in dict.fromkeys([defining, Operation(plain, first, second), operation]):
            ruling = rule(Expression(step.template, (sound[step.first], sound[step.second])))
            if ruling.kind is not Kind.ILL_FORMED:
                yield spelling.claim_on(step.template, (step.first, step.second), ruling.value)


def _cause(claim: Claim, symptom: Symptom) -> Cause:
    """None for a member, a macro or a mere type, which only its own requirement explains."""
    is_subject = claim.ratio or claim.facility in SYNOPSIS - {"ratio"}
    is_value = claim.form is not Form.TYPE or (isinstance(claim.wanted, Ratio) and not claim.ratio)
    return Cause(symptom, claim.facility, traits_of(claim)) if is_subject and is_value else Cause()


def _rejected(claim: Claim) -> Fault:
    return Fault(claim, _cause(claim, Symptom.REJECTS), wording.is_rejected(claim), False)


def _inconstant(claim: Claim) -> Fault:
    return Fault(claim, _cause(claim, Symptom.INCONSTANT), wording.is_inconstant(claim), True)


def _wrong(claim: Claim, answer: Answer) -> Fault:
    symptom = Symptom.WRONG_BASE if answer.has_wrong_base(claim) else Symptom.WRONG_RESULT
    cause = _cause(claim, Symptom.NOT_A_RATIO if answer.other_type else symptom)
    _, den = (answer.terms if claim.form is Form.TERMS else answer.arguments) or (0, 1)
    if cause.kind and den < 0:
        cause = cause._replace(traits=cause.traits | {NEGATIVE_DEN})
    return Fault(claim, cause, wording.gives(claim, answer), True)
