"""What the standard says of an expression, worked out in exact arithmetic."""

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
REDUCTION = "reduce"

Operand = tuple[int, int]  # N and D as written, so not always reduced.


class Expression(NamedTuple):
    operation: str
    operands: tuple[Operand, ...]


class Ruling(NamedTuple):
    kind: Kind
    requirement: str
    value: Fraction | bool | None = None


_exact = functools.lru_cache(maxsize=1024)(Fraction)


def rule(expression: Expression, limit: int = M) -> Ruling:
    """`limit` is INTMAX_MAX. INTMAX_MIN never fits, as no ratio may have it as an argument."""

    def fit(a: int, b: int) -> bool:
        return -limit <= a <= limit and -limit <= b <= limit

    operation, operands = expression
    for n, d in operands:
        if d == 0:
            return Ruling(Kind.ILL_FORMED, "zero-denominator")
        if not fit(n, d):
            return Ruling(Kind.ILL_FORMED, "most-negative-argument")
    if operation == REDUCTION:
        return Ruling(Kind.MUST_COMPILE, "lowest-terms", _exact(*operands[0]))

    r1, r2 = _exact(*operands[0]), _exact(*operands[1])
    (n1, d1), (n2, d2) = r1.as_integer_ratio(), r2.as_integer_ratio()
    if operation in COMPARISONS:
        answer = COMPARISONS[operation](n1 * d2, n2 * d1)
        if operation in ("equal", "not_equal"):
            return Ruling(Kind.MUST_COMPILE, "equality", answer)
        if not fit(n1 * d2, n2 * d1):
            return Ruling(Kind.REFUSABLE, "ordering-overflow", answer)
        requirement = "ordering" if operation == "less" else "derived-orderings"
        return Ruling(Kind.MUST_COMPILE, requirement, answer)

    # The standard's table: X is the sum of the two products.
    first, second, y = {
        "add": (n1 * d2, n2 * d1, d1 * d2),
        "subtract": (n1 * d2, -n2 * d1, d1 * d2),
        "multiply": (n1 * n2, 0, d1 * d2),
        "divide": (n1 * d2, 0, d1 * n2),
    }[operation]
    if y == 0:
        return Ruling(Kind.ILL_FORMED, "division-by-zero")
    result = Fraction(first + second, y)
    if not fit(*result.as_integer_ratio()):
        return Ruling(Kind.ILL_FORMED, "result-too-large")
    if not fit(first + second, y):
        return Ruling(Kind.REFUSABLE, "intermediate-too-large", result)
    if not fit(first, second):
        return Ruling(Kind.REFUSABLE, "product-too-large", result)
    return Ruling(Kind.MUST_COMPILE, "arithmetic-result", result)
