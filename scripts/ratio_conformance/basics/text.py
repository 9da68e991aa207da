"""Small things that messages need."""

from __future__ import annotations

import re
from collections.abc import Iterable

# Control characters, and those that reorder or break lines, or that no encoding can hold.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """Text that a terminal, a browser and an XML parser all take as text."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text.replace("\r\n", "\n"))


def one_line(text: str) -> str:
    return re.sub(r"\s*[\n\t]\s*", " ", printable(text))


def sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."


def count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def some(names: Iterable[str], limit: int | None) -> str:
    shown = list(names)
    limit = limit or len(shown)
    more = f", and {len(shown) - limit} more" if len(shown) > limit else ""
    return ", ".join(shown[:limit]) + more


def natural(text: str) -> list[tuple[int, str]]:
    """A sort key by which version 9 comes before version 10."""
    return [(len(s), s) if s.isdigit() else (0, s) for s in re.split(r"(\d+)", text)]
