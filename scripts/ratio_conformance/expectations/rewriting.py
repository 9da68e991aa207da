"""Changing the text of a list, and keeping all else in it as its author wrote it."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import tomlkit

from ..basics.editions import EDITIONS
from ..basics.errors import NoVerdict
from ..basics.files import is_toml
from ..cases.suite import Suite
from . import patterns
from .entries import Entry, List, Section
from .matching import matching
from .older_formats import needing_later_than

_NAMES = "|".join(section.value for section in Section)
_HEADER = re.compile(rf"""^[ \t]*\[\[[ \t]*["']?({_NAMES})["']?[ \t]*\]\]""", re.MULTILINE)
_COMMENT_ABOVE = re.compile(r"(?:^[ \t]*#.*\n)*\Z", re.MULTILINE)


class _Block(NamedTuple):
    """The text of one entry."""

    section: Section
    before: str  # The comments and blank lines since the last key above it.
    table: str


@dataclass(frozen=True)
class Writer:
    suite: Suite
    # This gives what an entry's patterns may match besides its items.
    also_matchable: Callable[[Entry], set[str]]
    head: List  # The top-level keys as they are to be.

    def rewrite(
        self, path: Path, source: str, old: List, kept: list[list[Entry]], new: list[Entry]
    ) -> str:
        """Returns the new text. `kept` has, for each old entry, those that take its place."""
        text, blocks, end = _split(source)
        if key := next((each.value for each in Section if each.value in tomlkit.parse(text)), ""):
            raise NoVerdict(
                f"{path}: to be blessed, it needs [[{key}]] tables, not `{key} = [...]`."
            )
        if self.head != old:
            text = self._with_keys(text)
        revisions = {
            section: iter([pair for pair in zip(old.entries, kept) if pair[0].section is section])
            for section in Section
        }
        for block in blocks:
            entry, remaining = next(revisions[block.section])
            if remaining:
                text += block.before + self._revised(block.table, entry, remaining)
            else:  # The comment directly above an entry is about that entry, and goes with it.
                text += re.sub(r"(?m)^\s*\Z", "", _COMMENT_ABOVE.sub("", block.before))
        text += end
        for entry in new:
            text = f"{text.rstrip()}\n\n{self._table(entry)}"
        # With its last entry gone, a list without keys would be taken for a new one.
        return text if tomlkit.parse(text) else f"format = {old.format}\n{text}"

    def _with_keys(self, text: str) -> str:
        keys: dict[str, Any] = {"format": self.head.format, "suite": self.head.release}
        keys |= {"complete": True} if self.head.is_complete else {}
        document = tomlkit.parse(text)
        if "format" not in document:
            return f"{tomlkit.dumps(keys)}{text or chr(10)}"
        document.update(keys)
        return tomlkit.dumps(document)

    def _revised(self, text: str, entry: Entry, remaining: list[Entry]) -> str:
        document = tomlkit.parse(text)
        table: Any = next(iter(document.values()))[0]
        first, *others = remaining
        keys, before = self._keys(first), self._keys(entry) | {"suite": table.get("suite", "")}
        if (first.items, first.release) != (entry.items, entry.release):
            before["later_than"] = table.get("later_than", "")
            self._revise_cases(table, first, has_comments="#" in text.partition("cases")[2])
        for key, value in keys.items():
            if value != before.get(key):
                table[key] = value
        for key in ("suite", "later_than"):
            if table.get(key) == "":
                del table[key]
        return "\n".join([tomlkit.dumps(document), *map(self._table, others)])

    def _revise_cases(self, table: Any, entry: Entry, has_comments: bool) -> None:
        """Updates an entry's patterns. One stays if all its cases do, unless far fewer will do."""

        def matched(pattern: str) -> set[str]:
            return set(matching(pattern.strip(), self.suite, entry.release, entry.section))

        if not isinstance(table.get("cases"), list):
            table["cases"] = [str(table["cases"])] if "cases" in table else []
        listed, allowed = table["cases"], entry.items | self.also_matchable(entry)
        matches = list(map(matched, listed))
        covered = {each for found in matches if found <= allowed for each in found}
        new = self._patterns(entry, covered)
        for i in reversed([i for i, found in enumerate(matches) if not found <= allowed]):
            if heir := next((pattern for pattern in new if matches[i] & matched(pattern)), None):
                listed[i] = heir  # It takes over the line's comment.
                new.remove(heir)
            else:
                del listed[i]
        for pattern in new:
            listed.append(pattern)
            listed.multiline(True)
        if not has_comments and len(listed) > 2 * len(fewest := self._patterns(entry, set())):
            table["cases"] = _array(fewest)

    def _patterns(self, entry: Entry, covered: set[str]) -> list[str]:
        """Returns patterns for the items that neither `covered` nor `later_than` stands for."""
        if edition := self._later_than(entry):
            covered = covered | needing_later_than(edition, self.suite, entry.release)
        allowed = entry.items | self.also_matchable(entry)
        return patterns.exact(
            entry.items - covered, allowed, self.suite, entry.release, entry.section
        )

    def _later_than(self, entry: Entry) -> str:
        """Returns the earliest edition after which the entry lists every case, if there is one."""
        for edition in EDITIONS[:-1] if entry.section is Section.UNTESTED else ():
            if needing_later_than(
                edition, self.suite, entry.release
            ) <= entry.items | self.also_matchable(entry):
                return edition
        return ""

    def _keys(self, entry: Entry) -> dict[str, Any]:
        has_own_release = entry.items and entry.release != self.head.release
        return {
            "reason": entry.reason,
            "upstream": entry.upstream,
            "library": entry.library,
            "versions": list(entry.versions),
            "compilers": list(entry.compilers),
            "std": list(entry.editions),
            "toolchains": list(entry.toolchains),
            "suite": entry.release if has_own_release else "",
            "later_than": self._later_than(entry),
            **entry.ceilings,
        }

    def _table(self, entry: Entry) -> str:
        values = {key: value for key, value in self._keys(entry).items() if value}
        if found := self._patterns(entry, set()):
            values["cases"] = _array(found)
        return f"[[{entry.section.value}]]\n{tomlkit.dumps(values)}"


def _array(values: list[str]) -> Any:
    return tomlkit.item(values).multiline(len(values) > 1)


def _split(source: str) -> tuple[str, list[_Block], str]:
    """Returns the top-level keys with their comments, each entry, and the comments at the end."""
    sections, starts = [], [0]
    for header in _HEADER.finditer(source):
        if is_toml(source[starts[-1] : header.start()]):  # Otherwise it is inside a string.
            sections.append(Section(header[1]))
            starts.append(header.start())
    pieces = [_keys_and_rest(source[a:b]) for a, b in zip(starts, [*starts[1:], len(source)])]
    blocks = [
        _Block(section, before, table)
        for section, (_, before), (table, _) in zip(sections, pieces, pieces[1:])
    ]
    return pieces[0][0], blocks, pieces[-1][1]


def _keys_and_rest(text: str) -> tuple[str, str]:
    """Cuts a text after its last key. What follows introduces the next entry."""
    lines = text.splitlines(keepends=True)
    end = len(lines)
    while end and lines[end - 1].lstrip()[:1] in ("", "#") and is_toml("".join(lines[: end - 1])):
        end -= 1
    return "".join(lines[:end]).rstrip("\n") + ("\n" if end else ""), "".join(lines[end:])
