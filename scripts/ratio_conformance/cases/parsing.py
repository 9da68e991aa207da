"""Reading a written line of C++. A generated one is never read: it is made from its data."""

from __future__ import annotations

import ast
import functools
import operator
import re
from collections.abc import Callable

from .claims import DISGUISES, Claim, Form, Operation, Ratio, Statement, Wanted, complexity
from .library import LIBRARY_NAME
from .oracle import TEMPLATES, M

_CONSTANTS = {"M": M, "INTMAX_MAX": M, "INT_MAX": 2**31 - 1, "INTMAX_MIN": -M - 1}
_SIGNS: dict[type, int] = {ast.UAdd: 1, ast.USub: -1}
_OPERATORS: dict[type, Callable[[int, int], int]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: lambda a, b: a // b if (a < 0) == (b < 0) else -(-a // b),
}

_TERMS = rf"(?:[-+*/ ,()]|\b(?:\d\w*|{'|'.join(_CONSTANTS)})\b)+"
_RATIO = re.compile(rf"std::ratio<({_TERMS})>")
_OPERATION = re.compile(rf"std::ratio_({'|'.join(TEMPLATES)})<{_RATIO.pattern}, {_RATIO.pattern}>")
_OPERAND = rf"(?:((?:[\w: ]+<)+)({_TERMS})(>+[*&]*)|int)"
_BINARY = re.compile(rf"std::ratio_\w+<{_OPERAND}, {_OPERAND}>(?:::(?:value|num|den))?")
_DISGUISED = {tuple(cpp.split("{}")): name for name, cpp in DISGUISES.items()}
_ARGUMENTS = r"<(?:[^<>]|<(?:[^<>]|<[^<>]*>)*>)*>"
_COMPARISON = rf"std::ratio_(?:(?:not_)?equal|(?:less|greater)(?:_equal)?){_ARGUMENTS}"
_TRUTH = rf"std::ratio_\w+_v{_ARGUMENTS}|{_COMPARISON}::value"
_CLAIMS = [
    (form, re.compile(pattern))
    for form, pattern in (
        (Form.TYPE, r"same<(?P<it>.+), (?P<is>(?:const )?[\w:]+(?:<[^<>]*>)?[*&]?)>::value"),
        (Form.TERMS, r"has_terms<(?P<it>.+>), (?P<is>[^<>]+)>::value"),
        (Form.COMPARISON, r"answers<(?P<it>.+), (?P<is>true|false)>::value"),
        (Form.VALUE, rf"(?P<is>!?)(?P<it>{_TRUTH})"),
        (Form.VALUE, r"(?P<it>std::.+::(?:num|den)|__cpp_lib_\w+) == (?P<is>\w+)"),
        (Form.COMPARISON, rf"= sizeof\((?P<it>{_COMPARISON})\)"),
        (Form.TERMS, r"= sizeof\((?P<it>std::ratio<[^<>]*>)\)"),
        (Form.TYPE, r"= sizeof\((?P<it>[^()]+)\)"),
        (Form.VALUE, rf"= (?P<it>{_TRUTH})"),
        (Form.TYPE, r"using (?P<it>.+)"),
    )
]
_PLAIN = re.compile(r'static_assert\((.+), "\w+"\);|(using )\w+ = (.+);|[\w ]+ (= .+);')
_NAME = re.compile(r'"\w+"|\b\w+ = ')
_LIMIT = re.compile(r"\bM\b|INTMAX")
_BOOLEANS = {"true": True, "": True, "false": False, "!": False}
_INTEGER = re.compile(
    r"(?:(?P<ten>[1-9]\d*)|(?P<eight>0[0-7]*)|0x(?P<sixteen>[\da-f]+))(?P<long>l{0,2})"
)


class Unreadable(ValueError):
    """A term of a ratio has a value that cannot be worked out exactly."""


def parse(cpp: str) -> Statement:
    claim = _claim_in(cpp)
    nameless = _NAME.sub("", cpp)
    digits = sum(map(nameless.count, "-0123456789")) + 19 * len(_LIMIT.findall(nameless))
    return Statement(
        cpp,
        claim,
        tuple(LIBRARY_NAME.findall(cpp)),
        tuple(map(_ratio, _RATIO.findall(claim.subject if claim else cpp))),
        tuple(Operation(name, _ratio(a), _ratio(b)) for name, a, b in _OPERATION.findall(cpp)),
        complexity(digits, len(nameless)),
    )


def _claim_in(cpp: str) -> Claim | None:
    plain = _PLAIN.fullmatch(cpp)
    text = "".join(plain.groups("")) if plain else ""
    for form, pattern in _CLAIMS:
        if found := pattern.fullmatch(text):
            subject = found["it"]
            name = re.fullmatch(r"std::(\w+)(<.*>)?(::(value|num|den))?|(__cpp_lib_\w+)", subject)
            inner = re.search(r"std::(ratio_\w+)", subject)
            facility = name[1] or name[5] if name else inner[1] if inner else ""
            wanted = _wanted(form, found.groupdict().get("is"))
            return Claim(form, subject, wanted, facility, *_operands(subject))
    return None


def _operands(subject: str) -> tuple[tuple[Ratio, ...], tuple[str, ...]]:
    if found := _RATIO.fullmatch(subject):
        return (_ratio(found[1]),), ()
    found = _BINARY.fullmatch(subject)
    disguises = (
        tuple(_DISGUISED.get(found.group(i, i + 2), "other") for i in (1, 4)) if found else ()
    )
    ratios = (_ratio(found[2] or "1"), _ratio(found[5] or "1")) if found else ()
    return ratios, disguises if any(disguises) else ()


def _wanted(form: Form, cpp: str | None) -> Wanted:
    if cpp is None:
        return None
    if form is Form.TERMS:
        return _ratio(cpp)
    if form is Form.VALUE and cpp[:1].isdigit() and not re.fullmatch(r"[1-9]\d*L?", cpp):
        return str(_integer(cpp))
    return _ratio(found[1]) if (found := _RATIO.fullmatch(cpp)) else _BOOLEANS.get(cpp, cpp)


@functools.cache
def _ratio(cpp: str) -> Ratio:
    arguments = tuple(term.strip() for term in cpp.split(","))
    if len(arguments) > 2:
        raise Unreadable(f"a ratio has one term or two, not '{cpp}'.")
    n, d, *_ = map(_term, (*arguments, "1"))
    return Ratio(n, d, arguments)


def _term(cpp: str) -> int:
    python = re.sub(r"\b\d[\w.]*", lambda literal: str(_integer(literal[0])), cpp)
    try:
        return _value(ast.parse(python, mode="eval").body)
    except (SyntaxError, LookupError, ZeroDivisionError):
        known = ", ".join(_CONSTANTS)
        raise Unreadable(f"cannot work out '{cpp}'. Use integers, + - * / and {known}.") from None


def _integer(literal: str) -> int:
    """Returns the value of a literal that is signed in every mode and on every target."""
    if found := _INTEGER.fullmatch(literal.lower()):
        if found["ten"]:
            return int(found["ten"])
        value = int(found["eight"], 8) if found["eight"] else int(found["sixteen"], 16)
        may_be_unsigned = value > M or (2**31 <= value < 2**32 and found["long"] != "ll")
        if not may_be_unsigned:
            return value
    raise Unreadable(f"'{literal}' is not always a signed integer. Write it in decimal, with no u.")


def _value(node: ast.expr) -> int:
    if isinstance(node, ast.BinOp):
        return _OPERATORS[type(node.op)](_value(node.left), _value(node.right))
    if isinstance(node, ast.UnaryOp):
        return _SIGNS[type(node.op)] * _value(node.operand)
    if isinstance(node, ast.Constant) and isinstance(node.value, int):
        return node.value
    return _CONSTANTS[ast.unparse(node)]
