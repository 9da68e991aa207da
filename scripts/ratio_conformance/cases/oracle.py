"""The oracle: what the standard requires of an expression, worked out in exact arithmetic."""

from __future__ import annotations

import functools
import operator
from fractions import Fraction
from typing import NamedTuple

from .model import Kind

M = 2**63 - 1

ARITHMETIC = ("add", "subtract", "multiply", "divide")
COMPARISONS = {
    "equal": operator.eq,
    "not_equal": operator.ne,
    "less": operator.lt,
    "less_equal": operator.le,
    "greater": operator.gt,
    "greater_equal": operator.ge,
}
TEMPLATES = (*ARITHMETIC, *COMPARISONS, *(f"{name}_v" for name in COMPARISONS))
REDUCTION = "reduce"
SI_EXPONENTS = {
    "quecto": -30, "ronto": -27, "yocto": -24, "zepto": -21, "atto": -18, "femto": -15,
    "pico": -12, "nano": -9, "micro": -6, "milli": -3, "centi": -2, "deci": -1,
    "deca": 1, "hecto": 2, "kilo": 3, "mega": 6, "giga": 9, "tera": 12,
    "peta": 15, "exa": 18, "zetta": 21, "yotta": 24, "ronna": 27, "quetta": 30,
}  # fmt: skip

Operand = tuple[int, int]  # N and D as written, so not always reduced.


class Expression(NamedTuple):
    operation: str  # As in the template's name: add, less, less_v.
    operands: tuple[Operand, ...]
    forms: tuple[str, ...] = ()  # For each operand, what it is if not a ratio: const, derived.


class Ruling(NamedTuple):
    kind: Kind
    requirement: str
    value: Fraction | bool | None = None


@functools.lru_cache(maxsize=1024)
def _lowest_terms(operand: Operand) -> Operand:
    return Fraction(*operand).as_integer_ratio()


def formula(operation: str, a: Operand, b: Operand) -> tuple[int, int, int]:
    """Returns the terms of the standard's table: the two products whose sum is X, and Y."""
    (n1, d1), (n2, d2) = _lowest_terms(a), _lowest_terms(b)
    return {
        "add": (n1 * d2, n2 * d1, d1 * d2),
        "subtract": (n1 * d2, -n2 * d1, d1 * d2),
        "multiply": (n1 * n2, 0, d1 * d2),
        "divide": (n1 * d2, 0, d1 * n2),
    }[operation]


def rule(expression: Expression, limit: int = M) -> Ruling:
    """Returns what the standard requires of an expression, and its value if it has one.

    `limit` is INTMAX_MAX. INTMAX_MIN never fits, as no ratio may have it as an argument.
    """

    def fit(a: int, b: int) -> bool:
        return -limit <= a <= limit and -limit <= b <= limit

    operation, operands = expression.operation.removesuffix("_v"), expression.operands
    if any(expression.forms):
        return Ruling(Kind.ILL_FORMED, "operands-are-ratios")
    for n, d in operands:
        if d == 0:
            return Ruling(Kind.ILL_FORMED, "zero-denominator")
        if not fit(n, d):
            return Ruling(Kind.ILL_FORMED, "most-negative-argument")
    if operation == REDUCTION:
        return Ruling(Kind.MUST_COMPILE, "lowest-terms", Fraction(*operands[0]))

    (n1, d1), (n2, d2) = map(_lowest_terms, operands)
    if operation in COMPARISONS:
        answer = COMPARISONS[operation](n1 * d2, n2 * d1)
        if operation in ("equal", "not_equal"):
            return Ruling(Kind.MUST_COMPILE, "equality", answer)
        if not fit(n1 * d2, n2 * d1):
            return Ruling(Kind.REFUSABLE, "ordering-overflow", answer)
        requirement = "ordering" if operation == "less" else "derived-orderings"
        return Ruling(Kind.MUST_COMPILE, requirement, answer)

    first, second, y = formula(operation, *operands)
    if y == 0:
        return Ruling(Kind.ILL_FORMED, "division-by-zero")
    result = Fraction(first + second, y)
    if not fit(*result.as_integer_ratio()):
        return Ruling(Kind.ILL_FORMED, "result-too-large", result)
    if not fit(first + second, y):
        return Ruling(Kind.REFUSABLE, "intermediate-too-large", result)
    if not fit(first, second):
        return Ruling(Kind.REFUSABLE, "product-too-large", result)
    return Ruling(Kind.MUST_COMPILE, "arithmetic-result", result)
