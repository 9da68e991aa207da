"""Generated expressions as statements."""

from __future__ import annotations

import functools
from fractions import Fraction
from typing import NamedTuple

from .claims import DISGUISES, Claim, Form, Operation, Ratio, Statement, Wanted, complexity
from .model import Batch, Case, Kind
from .oracle import ARITHMETIC, COMPARISONS, REDUCTION, Expression, M, Operand, Ruling


class Generated(NamedTuple):
    name: str
    expression: Expression
    ruling: Ruling
    valid: Expression | None = None  # For its control, if the usual one will not do.


@functools.cache
def ratio(operand: Operand) -> Ratio:
    return Ratio(*operand, tuple("INTMAX_MIN" if n == -M - 1 else str(n) for n in operand))


def name_of(expression: Expression) -> str:
    """For instance add_1over2_neg1over3."""
    terms = "_".join([f"{n}over{d}" for n, d in expression.operands])
    return f"{expression.operation}_{terms}".replace("-", "neg")


def claim_on(
    operation: str,
    ratios: tuple[Ratio, ...],
    value: Fraction | bool | None,
    disguises: tuple[str, ...] = (),
) -> Claim:
    wanted: Wanted = ratio(value.as_integer_ratio()) if isinstance(value, Fraction) else value
    disguised = zip(ratios, disguises or ("", ""))
    operands = ", ".join([DISGUISES[how].format(", ".join(r.arguments)) for r, how in disguised])
    if operation == REDUCTION:
        return Claim(Form.TERMS, operands, wanted, "ratio", ratios)
    form = Form.COMPARISON if operation in COMPARISONS else Form.VALUE
    form, name = Form.TYPE if operation in ARITHMETIC else form, f"ratio_{operation}"
    return Claim(
        form, f"std::{name}<{operands}>", wanted, name, ratios, disguises if any(disguises) else ()
    )


def as_case(generated: Generated, file: Batch, added: str) -> Case:
    name, expression, ruling, valid = generated
    value, control = ruling.value, None
    if ruling.kind is Kind.ILL_FORMED:
        # An alias can name ratio<INTMAX_MIN, V>, which is ill-formed only once it is completed.
        nameable = value is not None and value.numerator == -M - 1 and value.denominator <= M
        written = statement(name, expression, None, complete=nameable)
    else:
        written = statement(name, expression, value)
    if ruling.kind is not Kind.MUST_COMPILE:
        control = _control(valid) if valid else _control_with_operands(name, expression)
    basis = ruling.requirement if ruling.kind is Kind.ILL_FORMED else ""
    since = max(file.since, written.since)
    return Case(f"{file.stem}/{name}", written, since, added, control, basis)


@functools.cache
def _control(valid: Expression) -> Statement:
    return statement(f"{name_of(valid)}_control", valid, None)


def _control_with_operands(name: str, expression: Expression) -> Statement:
    """Shows that the template works, and that each operand is a valid ratio."""
    works = statement(f"{name}_control", Expression(expression.operation, ((2, 3), (3, 7))), None)
    operands = tuple(map(ratio, expression.operands))
    more = "".join(f" && sizeof({operand.cpp}) > 0" for operand in operands)
    return works._replace(
        cpp=f"{works.cpp[:-1]}{more};",
        claim=None,
        ratios=works.ratios + operands,
        complexity=works.complexity + complexity(_digits(operands), len(more)),
    )


def statement(
    name: str, expression: Expression, value: Fraction | bool | None, complete: bool = True
) -> Statement:
    """Asserts the value. Without one it completes a class, or reads a variable as any program might."""
    operation, ratios = expression.operation, tuple(map(ratio, expression.operands))
    claim = claim_on(operation, ratios, value, expression.forms)
    if value is not None:
        cpp = f'static_assert({condition(claim)}, "{name}");'
    elif claim.form is Form.VALUE:
        cpp = f"const bool {name} = {claim.subject};"
    elif claim.form is Form.TYPE and not complete:
        cpp = f"using {name} = {claim.subject};"
    else:
        cpp = f"constexpr auto {name} = sizeof({claim.subject});"
    is_plain = operation != REDUCTION and not any(expression.forms)
    digits = _digits((*ratios, claim.wanted) if isinstance(claim.wanted, Ratio) else ratios)
    return Statement(
        cpp,
        claim,
        (claim.facility, "ratio"),
        ratios,
        (Operation(operation, *ratios),) if is_plain else (),
        complexity(digits, len(cpp) - len(name) - (3 if value is None else 2)),
    )


def condition(claim: Claim) -> str:
    subject, wanted = claim.subject, claim.wanted
    if isinstance(wanted, Ratio) and claim.form is Form.TERMS:
        return f"has_terms<{subject}, {wanted.n}, {wanted.d}>::value"
    if isinstance(wanted, Ratio):
        return f"same<{subject}, {wanted.cpp}>::value"
    if claim.form is Form.COMPARISON:
        return f"answers<{subject}, {str(wanted).lower()}>::value"
    return subject if wanted else f"!{subject}"


def _digits(ratios: tuple[Ratio, ...]) -> int:
    return sum(len(f"{each.n}{each.d}") for each in ratios)
