"""What the standard says of an expression, worked out in exact arithmetic."""

import operator
from dataclasses import dataclass
from fractions import Fraction

from .model import Kind

M = 2**63 - 1

ARITHMETIC = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
}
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


@dataclass(frozen=True)
class Expression:
    operation: str
    operands: tuple[Operand, ...]


@dataclass(frozen=True)
class Ruling:
    kind: Kind
    requirement: str
    value: Fraction | bool | None = None


def rule(expression: Expression, limit: int = M) -> Ruling:
    """`limit` is INTMAX_MAX. INTMAX_MIN never fits, as no ratio may have it as an argument."""

    def fit(*terms: int) -> bool:
        return max(map(abs, terms)) <= limit

    for n, d in expression.operands:
        if d == 0:
            return Ruling(Kind.ILL_FORMED, "zero-denominator")
        if not fit(n, d):
            return Ruling(Kind.ILL_FORMED, "most-negative-argument")
    operation = expression.operation
    if operation == REDUCTION:
        return Ruling(Kind.MUST_COMPILE, "lowest-terms", Fraction(*expression.operands[0]))

    r1, r2 = Fraction(*expression.operands[0]), Fraction(*expression.operands[1])
    (n1, d1), (n2, d2) = r1.as_integer_ratio(), r2.as_integer_ratio()
    if operation in COMPARISONS:
        answer = COMPARISONS[operation](r1, r2)
        if operation in ("equal", "not_equal"):
            return Ruling(Kind.MUST_COMPILE, "equality", answer)
        if not fit(n1 * d2, n2 * d1):
            return Ruling(Kind.REFUSABLE, "ordering-overflow", answer)
        requirement = "ordering" if operation == "less" else "derived-orderings"
        return Ruling(Kind.MUST_COMPILE, requirement, answer)

    products, y = {
        "add": ((n1 * d2, n2 * d1), d1 * d2),
        "subtract": ((n1 * d2, -n2 * d1), d1 * d2),
        "multiply": ((n1 * n2,), d1 * d2),
        "divide": ((n1 * d2,), d1 * n2),
    }[operation]
    if y == 0:
        return Ruling(Kind.ILL_FORMED, "division-by-zero")
    result = ARITHMETIC[operation](r1, r2)
    if not fit(*result.as_integer_ratio()):
        return Ruling(Kind.ILL_FORMED, "result-too-large")
    if not fit(sum(products), y):
        return Ruling(Kind.REFUSABLE, "intermediate-too-large", result)
    if not fit(*products):
        return Ruling(Kind.REFUSABLE, "product-too-large", result)
    return Ruling(Kind.MUST_COMPILE, "arithmetic-result", result)
