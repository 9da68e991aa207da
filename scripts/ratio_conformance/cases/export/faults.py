"""Keeping ill-formed cases from hiding each other.

A compiler reports a failed specialization once, so a second case that needs it looks accepted.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..claims import DISGUISES, Ratio
from ..model import Batch, Case, Topic
from ..oracle import Expression, M, rule
from ..parsing import parse


def disguises(case: Case) -> tuple[str, ...]:
    """Empty if every operand is a ratio."""
    return case.statement.claim.disguises if case.statement.claim else ()


def rounds(batches: Sequence[Batch]) -> list[list[Case]]:
    """The cases, in few compilations, none of which has two that may fail in the same place."""
    found: list[tuple[set[object], list[Case]]] = []
    for batch in batches:
        for written in batch.cases:
            case = _with_own_operands(written, found[0][0]) if found else written
            needed, spoiled = _faults(batch, case)
            room = next((each for each in found if not each[0] & needed), None)
            if not room:
                found.append(room := (set(), []))
            room[0].update(needed, spoiled)
            room[1].append(case)
    return [cases for _, cases in found]


def _with_own_operands(case: Case, taken: set[object]) -> Case:
    """If const ratio<1, 2> is taken, const ratio<2, 4> is another non-ratio of the same value."""
    cpp = case.statement.cpp
    for how, (n, d, arguments) in _non_ratios(case):
        if how in DISGUISES and (how, n, d) in taken:
            k = next(k for k in range(2, M) if (how, k * n, k * d) not in taken)
            old, new = map(DISGUISES[how].format, (", ".join(arguments), f"{k * n}, {k * d}"))
            cpp = cpp.replace(old, new)
    return case._replace(statement=parse(cpp))


def _non_ratios(case: Case) -> list[tuple[str, Ratio]]:
    claim = case.statement.claim
    return [(how, r) for how, r in zip(claim.disguises, claim.operands) if how] if claim else []


def _faults(batch: Batch, case: Case) -> tuple[set[object], set[object]]:
    """What a library may reject it for, and what else it may go on to instantiate."""
    if batch.requirement.about is Topic.NAMES:  # Rejected before anything is instantiated.
        return set(), set()
    if wrong := _non_ratios(case):
        return {(how, ratio.n, ratio.d) for how, ratio in wrong}, set()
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
