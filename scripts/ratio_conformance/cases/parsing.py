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

_CONSTANTS = {"M": M, "INT_MAX": 2**31 - 1, "INTMAX_MIN": -M - 1}
_OPERATORS: dict[type, Callable[[int, int], int]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: lambda a, b: a // b if (a < 0) == (b < 0) else -(-a // b),
}

_TERMS = rf"(?:[-+*/ ,()\d]|\b(?:{'|'.join(_CONSTANTS)})\b)+"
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
_BOOLEANS = {"true": True, "": True, "false": False, "!": False}


def parse(cpp: str) -> Statement:
    claim = _claim_in(cpp)
    nameless = re.sub(r'"\w+"|\w+ = ', "", cpp)
    digits = len(re.findall(r"[-\d]", nameless)) + 19 * len(re.findall(r"\bM\b|INTMAX", nameless))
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
    return _ratio(found[1]) if (found := _RATIO.fullmatch(cpp)) else _BOOLEANS.get(cpp, cpp)


@functools.cache
def _ratio(cpp: str) -> Ratio:
    arguments = tuple(cpp.split(", "))
    n, d, *_ = (_value(ast.parse(term, mode="eval").body) for term in (*arguments, "1"))
    return Ratio(n, d, arguments)


def _value(node: ast.expr) -> int:
    if isinstance(node, ast.BinOp):
        return _OPERATORS[type(node.op)](_value(node.left), _value(node.right))
    if isinstance(node, ast.UnaryOp):
        return -_value(node.operand)
    return _CONSTANTS[node.id] if isinstance(node, ast.Name) else int(ast.literal_eval(node))
