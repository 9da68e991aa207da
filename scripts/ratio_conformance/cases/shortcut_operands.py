"""Every template, in each position, beside every partner that a library may specialize on."""

import functools
import itertools
from collections.abc import Iterator

from .oracle import (
    ARITHMETIC,
    COMPARISONS,
    REDUCTION,
    TEMPLATES,
    Expression,
    M,
    Operand,
    Ruling,
    rule,
)
from .spelling import Generated
from .sweep import with_variables

MIN = -M - 1

_CONSTANTS = {"zero": (0, 1), "one": (1, 1), "minus_one": (-1, 1), "integer": (5, 1)}
# Unreduced or over a negative denominator, some of them a constant in disguise. Then plain ones.
_AS_WRITTEN = ((2, 4), (1, -3), (-6, -4), (6, -3), (0, -5), (3, 3), (-4, 4), (2, 3), (-3, 2))
_NOT_RATIOS = (
    "lookalike", "derived", "pointer", "const", "volatile", "const_volatile",
    "reference", "const_reference", "rvalue_reference",
)  # fmt: skip
# What a shortcut for zero, for integers or for N == D would match before checking it.
_INVALID_SHAPES = {
    "zero_over_zero": (0, 0),
    "one_over_zero": (1, 0),
    "min_over_min": (MIN, MIN),
    "min_over_one": (MIN, 1),
    "zero_over_min": (0, MIN),
}


def _partners(operand: Operand) -> dict[str, Operand]:
    n, d = operand
    return {**_CONSTANTS, "fraction": (3, 7), "same_n": (n, 7), "same_d": (11, d)}


@functools.cache
def values() -> dict[Expression, Ruling]:
    pairs = list(itertools.product(_CONSTANTS.values(), repeat=2))
    for n, d in _AS_WRITTEN:
        relatives = [(n, d), (n, -7), (-11, d)]
        for partner in (*_partners((n, d)).values(), *relatives):
            pairs += [((n, d), partner), (partner, (n, d))]
    expressions = (Expression(name, pair) for name in (*ARITHMETIC, *COMPARISONS) for pair in pairs)
    return with_variables({expression: rule(expression) for expression in expressions})


@functools.cache
def overflows() -> dict[Expression, Ruling]:
    pairs = []
    for n, d in ((M, 1), (-M + 2, 3), (3, M - 3)):
        for partner in ((1, 1), (-1, 1), (5, 1), (n, d), (n, 11), (n - 6 * (n > 0), d), (-n, d)):
            pairs += [((n, d), partner), (partner, (n, d))]
    expressions = (Expression(name, pair) for name in ARITHMETIC for pair in pairs)
    return {expression: rule(expression) for expression in expressions}


def _wrong(kind: str, number: int) -> tuple[Operand, str]:
    signed = -number if number % 3 == 0 else number
    invalid = {
        "zero_denominator": (signed, 0),
        "min_numerator": (MIN, signed),
        "min_denominator": (signed, MIN),
    }
    return (invalid[kind], "") if kind in invalid else ((signed, number + 1), kind)


def _beside(
    template: str, kind: str, name: str, position: int, wrong: Operand, form: str
) -> Generated:
    """The control has a right operand in the wrong one's place."""
    partner, stand_in = _partners(wrong)[name], _partners((2, 3))[name]
    place, step = (("first", 1), ("second", -1))[position]
    return _case(
        f"{template}_{kind}_{place}_with_{name}",
        Expression(template, (wrong, partner)[::step], (form, "")[::step]),
        Expression(template, ((2, 3), stand_in)[::step]),
    )


def _case(name: str, expression: Expression, valid: Expression) -> Generated:
    return Generated(name, expression, rule(expression), valid)


def _wrong_operands_of(template: str, first_number: int) -> Iterator[Generated]:
    """Each operand is a type of its own, as a compiler reports a failed type only once.

    The kinds share their values, whose arithmetic a compiler then does only once.
    """
    plain = Expression(template, ((2, 3), (3, 7)))
    for kind in (*_NOT_RATIOS, "zero_denominator", "min_numerator", "min_denominator"):
        operands = (_wrong(kind, number) for number in itertools.count(first_number))
        for name, position in itertools.product(_partners((2, 3)), (0, 1)):
            if (template, name, position) != ("divide", "zero", 0):  # Ill-formed in any case.
                yield _beside(template, kind, name, position, *next(operands))
        (a, form), (b, _), (c, _) = itertools.islice(operands, 3)
        yield _case(f"{template}_{kind}_twice", Expression(template, (a, a), (form, form)), plain)
        yield _case(f"{template}_{kind}_both", Expression(template, (b, c), (form, form)), plain)
    # A shortcut may look at the wrong operand's own value.
    for form, value, position in itertools.product(("derived", "const"), ("zero", "one"), (0, 1)):
        if (template, value, position) != ("divide", "zero", 1):
            number = first_number + position
            operand = (number if value == "one" else 0, number)
            yield _beside(template, f"{form}_{value}", "fraction", position, operand, form)
    for (kind, operand), position in itertools.product(_INVALID_SHAPES.items(), (0, 1)):
        yield _beside(template, kind, "integer", position, operand, "")


@functools.cache
def wrong_operands() -> list[Generated]:
    numbered = enumerate(TEMPLATES, 1)
    return [case for n, template in numbered for case in _wrong_operands_of(template, 20 * n)]


def one_of_each_rejection() -> list[Generated]:
    """Each way in which a number can make a program ill-formed."""
    pairs = {
        "add_numerator": ((M, 1), (1, 1)),
        "add_denominator": ((1, M), (1, 2)),
        "subtract_numerator": ((-M, 1), (2, 1)),
        "subtract_denominator": ((1, M), (1, 3)),
        "multiply_numerator": ((M, 1), (M, 1)),
        "multiply_denominator": ((1, M), (1, 5)),
        "divide_numerator": ((M, 1), (1, 11)),
        "divide_denominator": ((1, M), (13, 1)),
        "divide_by_zero": ((2, 3), (0, 1)),
        f"{REDUCTION}_zero_denominator": ((2, 0),),
        f"{REDUCTION}_min_numerator": ((MIN, 2),),
        f"{REDUCTION}_min_denominator": ((2, MIN),),
    }
    cases = []
    for name, operands in pairs.items():
        operation = name.partition("_")[0]
        valid = Expression(operation, ((2, 3), (3, 7))[: len(operands)])
        cases.append(_case(name, Expression(operation, operands), valid))
    return cases
