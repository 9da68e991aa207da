"""Which identifiers the standard leaves to a program."""

import functools
import re
from pathlib import Path

from .oracle import SI_EXPONENTS, TEMPLATES

SYNOPSIS = frozenset({"ratio", *(f"ratio_{name}" for name in TEMPLATES), *SI_EXPONENTS})

_RESERVED = re.compile(
    r"_.*|.*__.*|std\d*|u?int\w*_t|U?INT\w*_(MAX|MIN|C|WIDTH)|(PRI|SCN)[a-zXB]\w*"
)


@functools.cache
def _listed() -> list[frozenset[str]]:
    text = Path(__file__).with_name("standard_names.txt").read_text(encoding="utf-8")
    return [frozenset(re.sub("#.*", "", block).split()) for block in text.split("\n\n")[1:]]


def is_reserved(name: str) -> bool:
    return bool(_RESERVED.fullmatch(name))


def may_be_declared(name: str) -> bool:
    """In the global namespace."""
    return not is_reserved(name) and name not in _listed()[0]


def may_be_a_macro(name: str) -> bool:
    return may_be_declared(name) and name not in _listed()[1]
