"""The one way in which a statement is spelled, however it was typed. Only spacing changes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import Enum, auto


class _Role(Enum):
    WORD = auto()  # A name, a keyword or a literal.
    OPENS = auto()  # A bracket, or the < of template arguments.
    CLOSES = auto()
    PREFIX = auto()  # The - of -1.
    SUFFIX = auto()  # A comma, or the * of a pointer type.
    JOINS = auto()  # :: or .
    SPACED = auto()  # A binary operator, or a brace around a body.


_FIXED_ROLES = {
    **dict.fromkeys("([{", _Role.OPENS),
    **dict.fromkeys(")]}", _Role.CLOSES),
    **dict.fromkeys((",", ";", "..."), _Role.SUFFIX),
    **dict.fromkeys(("::", "."), _Role.JOINS),
    **dict.fromkeys("!~", _Role.PREFIX),
}
_ENDS_AN_OPERAND = (_Role.WORD, _Role.CLOSES)
_SPACE_FOLLOWS = frozenset({"template", "using", "return", "const", "typename", "import"})
_HAS_A_BODY = frozenset({"namespace", "struct", "class", "union", "enum"})
_TYPES = frozenset({"bool", "char", "int", "long", "void"})
_NO_TEMPLATE = re.compile(r"(.*::)?(num|den|value|[A-Z_]+|\d.*)")
# Without a space, each of these pairs of characters would be read as something else.
_MUST_STAY_APART = frozenset({"--", "++", "&&", "<:"})


def respaced(tokens: Sequence[str]) -> str:
    """Joins tokens as the suite's files are formatted, as in `std::ratio<-1, M - 1>::num == 1`."""
    if len(tokens) == 1:
        return tokens[0]
    text, last, last_role = "", "", _Role.OPENS
    for token, role in _with_roles(tokens):
        if _are_apart(last, last_role, token, role):
            text += " "
        text += token
        last, last_role = token, role
    return text


def _are_apart(left: str, left_role: _Role, right: str, right_role: _Role) -> bool:
    if left[-1:] + right[0] in _MUST_STAY_APART:
        return True
    if left_role in (_Role.OPENS, _Role.PREFIX, _Role.JOINS) or left + right == "{}":
        return False
    if right_role in (_Role.CLOSES, _Role.SUFFIX):
        return False
    if right_role in (_Role.OPENS, _Role.JOINS) and left_role in _ENDS_AN_OPERAND:
        return left in _SPACE_FOLLOWS
    is_a_cast = left == ")" and right_role is _Role.WORD
    return not is_a_cast or right in ("const", "noexcept", "return")


def _with_roles(tokens: Sequence[str]) -> list[tuple[str, _Role]]:
    found: list[tuple[str, _Role]] = []
    opened: list[int] = []  # Where in `found` each bracket is that has not been closed.

    def open_templates() -> int:
        innermost = [found[at][0] for at in opened[-2:]]
        return 0 if innermost[-1:] != ["<"] else innermost.count("<")

    for token, following in zip(tokens, [*tokens[1:], ""]):
        role = _FIXED_ROLES.get(token)
        if role is _Role.OPENS:
            if (
                token == "{"
                and not opened
                and (found[-1:] == [(")", _Role.CLOSES)] or _HAS_A_BODY.intersection(tokens))
            ):
                role = _Role.SPACED
            opened.append(len(found))
        elif role is _Role.CLOSES:
            while open_templates():  # Each of these was a less-than after all.
                opened.pop()
            if found[opened.pop()][1] is _Role.SPACED:
                role = _Role.SPACED
        elif role:
            pass
        elif token[0].isalnum() or token[0] in "_\"'":
            role = _Role.WORD
        elif token in (">", ">>") and open_templates() >= len(token):
            for _ in token:
                found[opened.pop()] = ("<", _Role.OPENS)
            role = _Role.CLOSES
        else:
            last, last_role = found[-1] if found else ("", _Role.OPENS)
            if token == "<" and last_role is _Role.WORD and not _NO_TEMPLATE.fullmatch(last):
                opened.append(len(found))
            role = _role_of_operator(token, last, last_role, following)
        found.append((token, role))
    return found


def _role_of_operator(token: str, last: str, last_role: _Role, following: str) -> _Role:
    ends_a_type = last in _TYPES or following in (">", ">>", ",", ")", ";")
    if token in ("*", "&", "&&") and (ends_a_type or (token == "*" and last.endswith(">"))):
        return _Role.SUFFIX
    has_left_operand = last_role in _ENDS_AN_OPERAND and last != "return"
    return _Role.PREFIX if token in ("+", "-", "*", "&") and not has_left_operand else _Role.SPACED
