"""Expressions drawn from the families, and judged by the oracle."""

import functools
import itertools
from collections.abc import Iterator

from . import hard_operands
from .hard_operands import Dice, Family, Pair
from .model import Kind
from .oracle import ARITHMETIC, COMPARISONS, REDUCTION, TEMPLATES, Expression, M, Ruling, rule

SUMS = ("add", "subtract")
PRODUCTS = ("multiply", "divide")
EQUALITIES = ("equal", "not_equal")
ORDERINGS = ("less_equal", "greater", "greater_equal")

# How many expressions each family gives to each operation, by the requirement that they test.
# A name is made of its operands, so a larger number adds cases and renames none.
_Quota = dict[str, int]
_EXACT, _WIDE, _DISPUTED = "arithmetic-result", "intermediate-too-large", "product-too-large"
_ARITHMETIC_PLAN: list[tuple[Family, tuple[str, ...], _Quota]] = [
    (hard_operands.small, SUMS, {_EXACT: 70}),
    (hard_operands.edges, SUMS, {_EXACT: 30, _WIDE: 8}),
    (hard_operands.long_fractions, SUMS, {_EXACT: 3}),
    (hard_operands.sum_at_the_limit, SUMS, {_EXACT: 12, _WIDE: 12, _DISPUTED: 4}),
    (hard_operands.sum_over_the_largest_denominator, SUMS, {_EXACT: 6, _WIDE: 3}),
    (hard_operands.cancelling_sum, SUMS, {_EXACT: 10, _WIDE: 6, _DISPUTED: 12}),
    (hard_operands.sum_with_common_factor, SUMS, {_EXACT: 15, _WIDE: 15}),
    (hard_operands.sum_needing_long_division, SUMS, {_WIDE: 24}),
    (hard_operands.sum_with_the_longest_quotient, SUMS, {_WIDE: 9}),
    (hard_operands.sum_over_a_power_of_two, SUMS, {_WIDE: 12}),
    (hard_operands.sum_that_fits_half_cancelled, SUMS, {_WIDE: 6}),
    (hard_operands.small, PRODUCTS, {_EXACT: 160}),
    (hard_operands.edges, PRODUCTS, {_EXACT: 60, _WIDE: 10}),
    (hard_operands.long_fractions, PRODUCTS, {_EXACT: 3}),
    (hard_operands.product_at_the_limit, PRODUCTS, {_EXACT: 40}),
    (hard_operands.product_that_cancels, PRODUCTS, {_EXACT: 15, _WIDE: 20}),
    (hard_operands.product_that_cancels_to_the_limit, PRODUCTS, {_WIDE: 10}),
]
_OVERFLOW_PLAN: list[tuple[Family, tuple[str, ...], int]] = [
    (hard_operands.edges, SUMS, 4),
    (hard_operands.sum_past_the_limit, SUMS, 14),
    (hard_operands.sum_over_too_large_a_denominator, SUMS, 6),
    (hard_operands.edges, PRODUCTS, 30),
    (hard_operands.product_past_the_limit, PRODUCTS, 60),
]
_COMPARISON_PLAN: list[tuple[Family, _Quota]] = [
    (hard_operands.small, {"ordering": 540}),
    (hard_operands.edges, {"ordering": 60, "ordering-overflow": 20}),
    (hard_operands.neighbours, {"ordering": 30, "ordering-overflow": 60}),
    (hard_operands.long_fractions, {"ordering": 24, "ordering-overflow": 12}),
    (hard_operands.products_alike_in_one_word, {"ordering": 10, "ordering-overflow": 12}),
    (hard_operands.products_either_side_of_a_word, {"ordering": 12, "ordering-overflow": 15}),
    (hard_operands.nearly_the_same_terms, {"ordering": 20, "ordering-overflow": 15}),
]
_REDUCTION_PLAN: list[tuple[Family, int]] = [
    (hard_operands.small, 120),
    (hard_operands.edges, 80),
    (hard_operands.long_fractions, 8),
    (hard_operands.nearly_the_same_terms, 60),
]


def _disguise(pair: Pair, operation: str, swap: bool, negate: bool, invert: bool) -> Expression:
    """The same hard spot, reached through the other operand, sign, term or operation."""
    (a, b), (c, d) = pair[::-1] if swap else pair
    if operation == REDUCTION:
        c, d = (d, c) if invert else (c, d)
        return Expression(operation, ((-c, -d) if negate else (c, d),))
    if invert and operation not in SUMS:
        a, b, c, d = b, a, d, c
    if negate:
        a, c = -a, (c if operation in PRODUCTS else -c)
    second = {"subtract": (-c, d), "divide": (d, c)}.get(operation, (c, d))
    return Expression(operation, ((a, b), second))


def _draw(family: Family, operation: str, dice: Dice) -> Expression:
    while True:
        (a, b), (c, d) = family(dice)
        if operation in (*PRODUCTS, REDUCTION) and dice.toss():
            a, c = -a, -c
        expression = _disguise(((a, b), (c, d)), operation, dice.toss(), dice.toss(), dice.toss())
        if all(abs(n) <= M and 0 < abs(d) <= M for n, d in expression.operands):
            return expression


def _fill(family: Family, operation: str, quota: _Quota) -> dict[Expression, Ruling]:
    dice = Dice(f"{family.__name__} {operation}")
    wanted = dict(quota)
    found: dict[Expression, Ruling] = {}
    while any(wanted.values()):
        expression = _draw(family, operation, dice)
        if expression not in found and wanted.get((ruling := rule(expression)).requirement):
            wanted[ruling.requirement] -= 1
            found[expression] = ruling
    return found


def _chosen_overflows() -> Iterator[Expression]:
    for i, pair in enumerate(hard_operands.OVERFLOWING_SUMS):
        for j, operation in enumerate(SUMS):
            yield _disguise(pair, operation, (i // 2 + j) % 2 == 1, (i + j) % 2 == 1, False)
    for i, (x, y) in enumerate(hard_operands.OVERFLOWING_FACTORS):
        for j, (operation, invert) in enumerate(itertools.product(PRODUCTS, (False, True))):
            swap, negate = (j + j // 2) % 2 == 1, (i + j) % 2 == 0
            yield _disguise(((x, 1), (y, 1)), operation, swap, negate, invert)


def _other_comparisons(family: Family, less: dict[Expression, Ruling]) -> Iterator[Expression]:
    """Yields the other five comparisons of the operands that ratio_less is tested on.

    To keep the sweep small, a pair of the large family `small` gets only one ordering and one
    equality, and a pair that may be refused gets only one ordering. Each pair gets the next one.
    """
    many = family is hard_operands.small
    for i, (expression, ruling) in enumerate(less.items()):
        orderings = (ORDERINGS[i % 3],) if many or ruling.kind is Kind.REFUSABLE else ORDERINGS
        equalities = (EQUALITIES[i % 2],) if many else EQUALITIES
        for operation in orderings + equalities:
            yield Expression(operation, expression.operands)


@functools.cache
def _arithmetic() -> dict[Expression, Ruling]:
    rulings = {expression: rule(expression) for expression in _chosen_overflows()}
    for family, operations, quota in _ARITHMETIC_PLAN:
        for operation in operations:
            rulings |= _fill(family, operation, quota)
    return rulings


@functools.cache
def _comparisons() -> dict[Expression, Ruling]:
    rulings: dict[Expression, Ruling] = {}
    for family, quota in _COMPARISON_PLAN:
        less = _fill(family, "less", quota)
        rulings |= less | {e: rule(e) for e in _other_comparisons(family, less)}
    return with_variables(rulings)


@functools.cache
def _reductions() -> dict[Expression, Ruling]:
    fills = (_fill(family, REDUCTION, {"lowest-terms": n}) for family, n in _REDUCTION_PLAN)
    return {expression: ruling for fill in fills for expression, ruling in fill.items()}


_DRAWN_FOR = {
    **dict.fromkeys((_EXACT, _WIDE, _DISPUTED, "result-too-large"), _arithmetic),
    **dict.fromkeys(
        ("equality", "ordering", "derived-orderings", "ordering-overflow"), _comparisons
    ),
    "lowest-terms": _reductions,
}


def values(requirement: str) -> dict[Expression, Ruling]:
    """Those for the requirement, among others that are drawn with them."""
    return _DRAWN_FOR[requirement]() if requirement in _DRAWN_FOR else {}


def with_variables(rulings: dict[Expression, Ruling]) -> dict[Expression, Ruling]:
    """Each comparison is followed by its _v form, which then costs a compiler next to nothing."""
    both = {}
    for expression, ruling in rulings.items():
        both[expression] = ruling
        if expression.operation in COMPARISONS:
            both[Expression(f"{expression.operation}_v", expression.operands)] = ruling
    return both


@functools.cache
def overflows() -> dict[Expression, Ruling]:
    rulings: dict[Expression, Ruling] = {}
    for family, operations, number in _OVERFLOW_PLAN:
        for operation in operations:
            rulings |= _fill(family, operation, {"result-too-large": number})
    return rulings


def explore(seed: int, count: int) -> dict[Expression, Ruling]:
    """`count` expressions that the sweep does not have."""
    dice = Dice(f"fuzz {seed}")
    choices = [(row[0], row[1]) for row in (*_ARITHMETIC_PLAN, *_OVERFLOW_PLAN)]
    choices += [(family, TEMPLATES[len(ARITHMETIC) :]) for family, _ in _COMPARISON_PLAN]
    choices += [(family, (REDUCTION,)) for family, _ in _REDUCTION_PLAN]
    found: dict[Expression, Ruling] = {}
    while len(found) < count:
        family, operations = dice.pick(choices)
        expression = _draw(family, dice.pick(operations), dice)
        ruling = rule(expression)
        if ruling.requirement in _DRAWN_FOR and expression not in values(ruling.requirement):
            found[expression] = ruling
    return found
