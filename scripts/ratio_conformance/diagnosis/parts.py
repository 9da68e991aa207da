"""Tracing a failing statement to its simplest wrong part: an operand, a result or an operation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import TypeVar

from ..cases import spelling
from ..cases.claims import Claim, Form, Operation, Ratio, Statement
from ..cases.model import Kind
from ..cases.oracle import ARITHMETIC, SI_EXPONENTS, Expression, M, Operand, formula, rule
from ..results.causes import CauseKind
from ..verdicts.sifting import Sifter
from .findings import Finding, findings_in, inquire, wrong

Key = TypeVar("Key")

# What the standard defines each comparison by, and whether it swaps the operands.
_DEFINED_BY = {
    "not_equal": ("equal", False),
    "less_equal": ("less", True),
    "greater": ("less", True),
    "greater_equal": ("less", False),
}


def built_on(name: str) -> list[str]:
    """Returns the names by which the standard defines a name, from the most basic to itself."""
    plain = name.removesuffix("_v")
    basic, _ = _DEFINED_BY.get(plain.removeprefix("ratio_"), ("", False))
    return list(dict.fromkeys([f"ratio_{basic}" if basic else plain, plain, name]))


def first_findings(
    statements: Mapping[Key, Statement], sifter: Sifter, has_terms: bool
) -> dict[Key, Finding]:
    """Returns, for each statement that has one, the finding of its most basic wrong part."""
    operands = {key: _with_reduced(_ratios_in(each)) for key, each in statements.items()}
    of_ratios, sound = ratio_findings(
        (r for each in operands.values() for r in each), sifter, has_terms
    )
    operations = {key: list(_operations(each, sound)) for key, each in statements.items()}
    findings = findings_in((claim for each in operations.values() for claim in each), sifter)
    findings = {
        claim: finding
        for claim, finding in findings.items()
        if finding.is_formed or not _may_be_refused(claim, sound)
    }
    # An operation ends in a ratio, so it is wrong wherever that ratio is.
    results = {claim: _results_of(claim, sound) for claim in findings}
    of_results, _ = ratio_findings(
        (r for each in results.values() for r in each), sifter, has_terms
    )
    for claim, ratios in results.items():
        findings[claim] = next((of_results[r] for r in ratios if r in of_results), findings[claim])
    found = {
        key: [of_ratios[r] for r in operands[key] if r in of_ratios]
        + [
            findings[c]
            for c in operations[key]
            if c in findings and _reaches(findings[c], statements[key])
        ]
        for key in statements
    }
    return {key: each[0] for key, each in found.items() if each}


def with_a_wrong_operand(claims: Iterable[Claim], sifter: Sifter) -> list[Claim]:
    """Returns the operations that start from a ratio which the library gets wrong."""
    ratios = {c: [*c.operands, *_turned_round(c.facility, c.operands[1].terms)] for c in claims}
    findings, _ = ratio_findings((ratio for each in ratios.values() for ratio in each), sifter)
    return [claim for claim in ratios if findings.keys() & ratios[claim]]


def ratio_findings(
    ratios: Iterable[Ratio], sifter: Sifter, has_terms: bool = True
) -> tuple[dict[Ratio, Finding], dict[Ratio, Operand]]:
    """Returns the findings of the ratios that the library gets wrong, and the arguments of the rest.

    The arguments are the compiler's, as M and INT_MAX depend on the target. Without `has_terms`,
    num and den cannot be read, so nothing can be found.
    """
    if not has_terms:
        return {}, {each: each.terms for each in ratios if each.d}
    claims = (Claim(Form.TERMS, each.cpp, None, "ratio", (each,)) for each in ratios)
    rejected, said = inquire(claims, sifter)
    findings = {claim.operands[0]: finding for claim, finding in rejected.items()}
    sound = {}
    for claim, answer in said.items():
        if answer.arguments and answer.arguments[1]:
            lowest = spelling.ratio(Fraction(*answer.arguments).as_integer_ratio())
            if answer.meets(right := claim._replace(wanted=lowest)):
                sound[claim.operands[0]] = answer.arguments
            else:
                findings[claim.operands[0]] = wrong(right, answer)
    return findings, sound


def _reaches(finding: Finding, statement: Statement) -> bool:
    """A template takes the value of the one that defines it, but has a base of its own."""
    return (
        finding.cause.kind is not CauseKind.WRONG_BASE or finding.cause.subject in statement.names
    )


def _may_be_refused(claim: Claim, sound: dict[Ratio, Operand]) -> bool:
    if not claim.operands:
        return False
    operands = tuple(sound[each] for each in claim.operands)
    return rule(Expression(claim.facility.removeprefix("ratio_"), operands)).kind is Kind.REFUSABLE


def _ratios_in(statement: Statement) -> tuple[Ratio, ...]:
    """Returns the ratios that a statement names, and the result whose num and den it reads."""
    claim = statement.claim
    if claim and claim.form is Form.TERMS and not claim.ratio and isinstance(claim.wanted, Ratio):
        return (*statement.ratios, claim.wanted)
    return statement.ratios


def _with_reduced(ratios: tuple[Ratio, ...]) -> list[Ratio]:
    """A library may work with an operand's member type, which is another ratio."""
    valid = [r for r in ratios if r.d and -M - 1 not in r.terms]
    reduced = {r: Fraction(r.n, r.d).as_integer_ratio() for r in valid}
    return [*valid, *(spelling.ratio(terms) for r, terms in reduced.items() if terms != r.terms)]


def _results_of(claim: Claim, sound: dict[Ratio, Operand]) -> list[Ratio]:
    """Returns the ratios that an operation forms: ratio<U, V>, ratio<X, Y> and R2 turned round."""
    template = claim.facility.removeprefix("ratio_")
    if template not in ARITHMETIC or not isinstance(claim.wanted, Ratio):
        return []
    first, second, y = formula(template, *(sound[each] for each in claim.operands))
    fits = max(abs(first + second), abs(y)) <= M
    unreduced = [spelling.ratio((first + second, y))] if fits else []
    return [claim.wanted, *unreduced, *_turned_round(claim.facility, sound[claim.operands[1]])]


def _turned_round(facility: str, second: Operand) -> list[Ratio]:
    """A difference is commonly a sum with -R2, and a quotient a product with 1/R2."""
    n, d = Fraction(*second).as_integer_ratio()
    turned = {"ratio_subtract": [(-n, d)], "ratio_divide": [(d, n)]}
    return list(map(spelling.ratio, turned.get(facility, [])))


def _operations(statement: Statement, sound: dict[Ratio, Operand]) -> Iterator[Claim]:
    """Yields the statement's prefixes and operations, each after those that it is defined by."""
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
