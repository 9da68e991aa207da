"""Keeping ill-formed cases from hiding each other.

A compiler reports a failed specialization once, so a second case that needs it looks accepted.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ..model import Batch, Case, Topic
from ..oracle import Expression, M, rule
from ..parsing import parse

_TYPE = r"(?:[^<>,]|<(?:[^<>]|<[^<>]*>)*>)+"
_OPERANDS = re.compile(rf"std::ratio_\w+<({_TYPE}), ({_TYPE})>")
_SMALL_TERMS = re.compile(r"<(-?\d{1,6}), ([1-9]\d{0,5})>|(?<=ratio)<(-?\d{1,6})>")


def operands(case: Case) -> tuple[str, ...]:
    found = _OPERANDS.search(case.statement.cpp)
    return found.groups() if found else ()


def non_ratios(batch: Batch, case: Case) -> set[str]:
    if batch.requirement.key != "operands-are-ratios":
        return set()
    return set(operands(case)) - {ratio.cpp for ratio in case.statement.ratios}


def rounds(batches: Sequence[Batch]) -> list[list[Case]]:
    """The cases, in few compilations, none of which has two that may fail in the same place."""
    found: list[tuple[set[object], list[Case]]] = []
    for batch in batches:
        for written in batch.cases:
            case = _with_own_operands(batch, written, found[0][0]) if found else written
            needed, spoiled = _faults(batch, case)
            room = next((each for each in found if not each[0] & needed), None)
            if not room:
                found.append(room := (set(), []))
            room[0].update(needed, spoiled)
            room[1].append(case)
    return [cases for _, cases in found]


def _with_own_operands(batch: Batch, case: Case, taken: set[object]) -> Case:
    """If const ratio<1, 2> is taken, const ratio<2, 4> is another non-ratio of the same value."""
    cpp = case.statement.cpp
    for operand in sorted(non_ratios(batch, case) & taken):
        if terms := _SMALL_TERMS.search(operand):
            n, d = int(terms[1] or terms[3]), int(terms[2] or 1)
            scaled = (operand.replace(terms[0], f"<{k * n}, {k * d}>") for k in range(2, M))
            cpp = cpp.replace(operand, next(each for each in scaled if each not in taken))
    return case._replace(statement=parse(cpp))


def _faults(batch: Batch, case: Case) -> tuple[set[object], set[object]]:
    """What a library may reject it for, and what else it may go on to instantiate."""
    if batch.requirement.about is Topic.NAMES:  # Rejected before anything is instantiated.
        return set(), set()
    if wrong := non_ratios(batch, case):
        return {*wrong}, set()
    # Without their signs and order, as a library negates and inverts its operands.
    terms = [sorted((abs(r.n), abs(r.d))) for r in case.statement.ratios if r.d == 0 or -M - 1 in r]
    if terms:
        reduced = {(a // (math.gcd(a, b) or 1), b // (math.gcd(a, b) or 1)) for a, b in terms}
        return {(a, b) for a, b in terms}, {*reduced}
    for template, first, second in case.statement.operations:
        if result := rule(Expression(template, (first[:2], second[:2]))).value:
            is_sum = template in ("add", "subtract")
            return {(is_sum, abs(n)) for n in result.as_integer_ratio() if abs(n) > M}, set()
    return {batch.requirement.key}, set()
