"""Generated expressions as C++."""

import functools
from typing import NamedTuple

from .model import Case, Kind
from .oracle import ARITHMETIC, COMPARISONS, REDUCTION, Expression, M, Operand, Ruling

_FORMS = {
    "": "std::ratio<{}, {}>",
    "lookalike": "lookalike<{}, {}>",
    "derived": "derived<std::ratio<{}, {}>>",
    "pointer": "std::ratio<{}, {}>*",
    "const": "const std::ratio<{}, {}>",
    "volatile": "volatile std::ratio<{}, {}>",
    "const_volatile": "const volatile std::ratio<{}, {}>",
    "reference": "std::ratio<{}, {}>&",
    "const_reference": "const std::ratio<{}, {}>&",
    "rvalue_reference": "std::ratio<{}, {}>&&",
}


class Generated(NamedTuple):
    name: str
    expression: Expression
    ruling: Ruling
    control: str = ""


@functools.lru_cache(maxsize=1024)
def ratio(operand: Operand, form: str = "") -> str:
    return _FORMS[form].format(*operand).replace(str(-M - 1), "INTMAX_MIN")


def subject(expression: Expression) -> str:
    operands = ", ".join(map(ratio, expression.operands, expression.forms or ("", "")))
    operation = expression.operation
    return operands if operation == REDUCTION else f"std::ratio_{operation}<{operands}>"


def name_of(expression: Expression) -> str:
    """For instance add_1over2_neg1over3."""
    terms = "_".join([f"{n}over{d}" for n, d in expression.operands])
    return f"{expression.operation}_{terms}".replace("-", "neg")


def use(name: str, expression: Expression, beside: str = "") -> str:
    """Completes a class. A variable is read as any program might, not as a constant."""
    if expression.operation.endswith("_v"):
        return f"const bool {name} = {subject(expression)}{beside};"
    return f"constexpr auto {name} = sizeof({subject(expression)}){beside};"


@functools.cache
def control_for(valid: Expression) -> str:
    return use(f"{name_of(valid)}_control", valid)


def drawn(expression: Expression, ruling: Ruling) -> Generated:
    """Its control shows that the template works, and that each operand is a valid ratio."""
    name = name_of(expression)
    if ruling.kind is Kind.MUST_COMPILE:
        return Generated(name, expression, ruling)
    valid = Expression(expression.operation, ((2, 3), (3, 7)))
    operands = "".join(f" && sizeof({ratio(operand)})" for operand in expression.operands)
    return Generated(name, expression, ruling, use(f"{name}_control", valid, operands))


def as_case(generated: Generated, prefix: str) -> Case:
    name, expression, ruling, control = generated
    operation, value, text = expression.operation, ruling.value, subject(expression)
    if ruling.kind is Kind.ILL_FORMED:
        # An alias can name ratio<INTMAX_MIN, V>, which is ill-formed only once it is completed.
        nameable = value is not None and value.numerator == -M - 1 and value.denominator <= M
        only_named = operation in ARITHMETIC and not nameable
        statement = f"using {name} = {text};" if only_named else use(name, expression)
        return Case(f"{prefix}/{name}", statement, control, ruling.requirement)
    assert value is not None
    if operation in ARITHMETIC:
        condition = f"same<{text}, {ratio(value.as_integer_ratio())}>::value"
    elif operation in COMPARISONS:
        condition = f"answers<{text}, {str(value).lower()}>::value"
    elif operation == REDUCTION:
        condition = f"has_terms<{text}, {value.numerator}, {value.denominator}>::value"
    else:
        condition = text if value else f"!{text}"
    return Case(f"{prefix}/{name}", f'static_assert({condition}, "{name}");', control)
