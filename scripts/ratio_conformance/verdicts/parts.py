"""The simpler claims that a case rests on, and which claims the library gets wrong."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ..cases import spelling
from ..cases.claims import COMPARISON, TERMS, TYPE, VALUE, Claim, claim_in
from ..cases.library import LIBRARY_NAME
from ..cases.model import Case, Kind
from ..cases.oracle import ARITHMETIC, SI_EXPONENTS, TEMPLATES, Expression, Operand, rule
from ..results.record import Outcome
from . import answers
from .answers import Answer, brief
from .sifting import Sifter
from .verdict import PASS

# All that a part needs.
PREAMBLE = """#include <climits>
#include <cstdint>
#include <ratio>
constexpr std::intmax_t M = INTMAX_MAX;
"""

_OPERAND = r"std::ratio<(?:[-+*/ ,()\dM]|INT_MAX)+>"
_BINARY = re.compile(rf"std::ratio_({'|'.join(TEMPLATES)})<({_OPERAND}), ({_OPERAND})>")
# What the standard defines each comparison by, and whether it swaps the operands.
_DEFINED_BY = {
    "not_equal": ("equal", False),
    "less_equal": ("less", True),
    "greater": ("less", True),
    "greater_equal": ("less", False),
}


class Fault(NamedTuple):
    claim: Claim
    cause: str  # If empty, the failure is put down to its requirement.
    answer: str
    formed: bool


def first_faults(texts: Mapping[Case, str], sifter: Sifter, may_refuse: bool) -> dict[Case, Fault]:
    """In each case's text, the most basic part that is wrong: an operand, or else an operation."""
    operands = {case: _operands(text) for case, text in texts.items()}
    faults, said = _inquire((claim for each in operands.values() for claim in each), sifter)
    written: dict[str, Operand] = {}
    for claim, answer in said.items():
        if answers.holds(right := answers.lowest_terms(claim, answer), answer):
            written[claim.subject] = answer.numbers[0], answer.numbers[1]
        else:
            faults[claim] = _wrong(right, answer)

    operations = {case: list(_operations(text, written)) for case, text in texts.items()}
    unformed, said = _inquire((claim for each in operations.values() for claim in each), sifter)
    faults |= {claim: fault for claim, fault in unformed.items() if fault.formed or not may_refuse}
    faults |= {
        claim: _wrong(claim, said[claim]) for claim in said if not answers.holds(claim, said[claim])
    }
    found = {
        case: [faults[p] for p in operands[case] + operations[case] if p in faults]
        for case in texts
    }
    return {case: each[0] for case, each in found.items() if each}


def describe_faults(claims: Iterable[Claim], sifter: Sifter) -> dict[Claim, Fault]:
    """For claims that are known to be wrong."""
    faults, said = _inquire(claims, sifter)
    return faults | {claim: _wrong(claim, answer) for claim, answer in said.items()}


def _inquire(
    claims: Iterable[Claim], sifter: Sifter
) -> tuple[dict[Claim, Fault], dict[Claim, Answer]]:
    """The subjects that are rejected or are no constants, and the answers for the others."""
    claims = list(dict.fromkeys(claims))
    found = sifter.sift((claim.formation for claim in claims), likely_accepted=True)
    faults = {c: _rejected(c) for c in claims if found[c.formation].outcome is Outcome.FAIL}
    formed = [claim for claim in claims if found[claim.formation] is PASS]
    said = answers.ask(formed, sifter)
    silent = {f"constexpr {c.formation}": c for c in formed if c not in said and c.form == VALUE}
    for statement, verdict in sifter.sift(silent, likely_accepted=False).items():
        if verdict.outcome is Outcome.FAIL:
            faults[silent[statement]] = _inconstant(silent[statement])
    return faults, said


def _operands(text: str) -> list[Claim]:
    claim = claim_in(text)
    return [Claim(TERMS, found) for found in re.findall(_OPERAND, claim.subject if claim else text)]


def _operations(text: str, written: dict[str, Operand]) -> Iterator[Claim]:
    """The prefixes and operations in `text`, each after those that it is defined by."""
    for name in LIBRARY_NAME.findall(text):
        if abs(exponent := SI_EXPONENTS.get(name, 99)) <= 18:
            terms = (10**exponent, 1) if exponent > 0 else (1, 10**-exponent)
            yield Claim(TYPE, f"std::{name}", spelling.ratio(terms))
    for template, first, second in _BINARY.findall(text):
        if first not in written or second not in written:
            continue
        plain = template.removesuffix("_v")
        basic, swapped = _DEFINED_BY.get(plain, (plain, False))
        steps = [(basic, second, first) if swapped else (basic, first, second)]
        steps += [(plain, first, second), (template, first, second)]
        for operation, a, b in dict.fromkeys(steps):
            ruling = rule(Expression(operation, (written[a], written[b])))
            subject = f"std::ratio_{operation}<{a}, {b}>"
            if ruling.value is None or ruling.kind is Kind.ILL_FORMED:
                continue
            if operation in ARITHMETIC:
                yield Claim(TYPE, subject, spelling.ratio(ruling.value.as_integer_ratio()))
            else:
                form = VALUE if operation.endswith("_v") else COMPARISON
                yield Claim(form, subject, str(ruling.value).lower())


def _cause(claim: Claim, symptom: str) -> str:
    found = re.fullmatch(r"std::(ratio_\w+)<.*>(::(value|num|den))?", claim.subject)
    return f"{found[1]} {symptom}" if found else ""


def _rejected(claim: Claim) -> Fault:
    cause = _cause(claim, "rejects valid operands")
    if re.fullmatch(_OPERAND, claim.subject):
        cause = "ratio rejects valid arguments"
    lack = "is not defined" if claim.subject.startswith("__cpp_lib") else "does not compile"
    return Fault(claim, cause, f"{brief(claim.subject)} {lack}", False)


def _inconstant(claim: Claim) -> Fault:
    answer = f"{brief(claim.subject)} compiles, but is not a constant; it must be {claim.wanted}"
    return Fault(claim, _cause(claim, "is not a constant"), answer, True)


def _wrong(claim: Claim, answer: Answer) -> Fault:
    wrong_base = answers.has_wrong_base(claim, answer)
    cause = _cause(claim, "has the wrong base" if wrong_base else "gives a wrong result")
    if not cause and claim.form == TERMS:
        cause = "ratio has a wrong num or den"
    elif claim.subject.removeprefix("std::") in SI_EXPONENTS:
        cause = "An SI prefix is not the ratio that the synopsis shows"
    return Fault(claim, cause, answers.describe(claim, answer), True)
