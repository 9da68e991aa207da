"""Changing the text of a list, and keeping all else in it as its author wrote it."""

import re
from collections.abc import Iterable
from typing import Any

import tomlkit

from ..basics.files import is_toml
from ..cases.suite import Suite
from .lists import Entry, matching

_HEADER = re.compile(r"""^[ \t]*\[\[[ \t]*["']?failure["']?[ \t]*\]\]""", re.MULTILINE)


def split(source: str) -> list[str]:
    """The text before the first entry, then each entry with what follows it."""
    pieces, start = [], 0
    for header in _HEADER.finditer(source):
        if is_toml(source[start : header.start()]):  # Else it is inside a string.
            pieces.append(source[start : header.start()])
            start = header.start()
    return [*pieces, source[start:]]


def rewrite(block: str, entry: Entry, remaining: list[Entry], suite: Suite) -> str:
    if remaining == [entry]:
        return block
    # Comments after the last key introduce the next entry, so they outlive this one.
    lines = block.splitlines(keepends=True)
    end = len(lines)
    while lines[end - 1].lstrip()[:1] in ("", "#") and is_toml("".join(lines[: end - 1])):
        end -= 1
    body, tail = "".join(lines[:end]).rstrip("\n") + "\n", "".join(lines[end:])
    if not remaining:
        return tail
    document = tomlkit.parse(body)
    table: Any = document["failure"][0]
    first, *others = remaining
    _keep_cases(table, entry, first.cases, suite)
    before = _conditions(entry)
    for key, value in _conditions(first).items():
        if value != before[key]:
            table[key] = value
    return "\n".join([tomlkit.dumps(document), *map(as_table, others)]) + tail


def _keep_cases(table: Any, entry: Entry, after: frozenset[str], suite: Suite) -> None:
    """A pattern stays if all that it matches stays, and is otherwise spelled out."""
    if entry.cases == after:
        return
    if isinstance(table["cases"], str):
        table["cases"] = [str(table["cases"])]
    patterns = table["cases"]
    for i in reversed(range(len(patterns))):
        matched = set(matching(patterns[i].strip(), suite, entry.format))
        if not matched <= after:
            del patterns[i]
            for case in sorted(matched & after, reverse=True):
                patterns.insert(i, case)
                patterns.multiline(True)


def _conditions(entry: Entry) -> dict[str, Any]:
    return {
        "library": entry.library,
        "versions": list(entry.versions),
        "std": list(entry.editions),
        "toolchains": list(entry.toolchains),
    }


def _lines(items: Iterable[str]) -> Any:
    return tomlkit.item(sorted(items)).multiline(True)


def as_table(entry: Entry) -> str:
    values = {"reason": entry.reason, "upstream": entry.upstream, **_conditions(entry)}
    values["cases"] = _lines(entry.cases)
    text = tomlkit.dumps({key: value for key, value in values.items() if value})
    return "[[failure]]\n" + text
