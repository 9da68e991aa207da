"""Changing the text of a list, and keeping all else in it as its author wrote it."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tomlkit

from ..basics.errors import NoVerdict
from ..basics.files import is_toml
from ..cases.suite import Suite
from . import patterns
from .lists import FORMAT, Entry, Lists, matching

_HEADER = re.compile(r"""^[ \t]*\[\[[ \t]*["']?(failure|refusals)["']?[ \t]*\]\]""", re.MULTILINE)


@dataclass(frozen=True)
class Writer:
    suite: Suite
    harmless: Callable[[Entry], set[str]]
    release: str  # The list's, from now on.

    def rewrite(
        self,
        path: Path,
        source: str,
        old: Lists,
        revisions: list[tuple[Entry, list[Entry]]],
        new: list[Entry],
    ) -> str:
        """`revisions` has what becomes of each failure, and then of each table of refusals."""
        head, blocks = _split(source)
        if key := next((key for key in ("failure", "refusals") if key in tomlkit.parse(head)), ""):
            raise NoVerdict(
                f"{path}: to be blessed, it needs [[{key}]] tables, not `{key} = [...]`."
            )
        failures, refusals = (
            iter(revisions[: len(old.failures)]),
            iter(revisions[len(old.failures) :]),
        )
        is_narrowed = any(now.format != was.format for was, left in revisions for now in left)
        needs_format = bool(new) or is_narrowed or self.release != old.release
        text = self._with_format(head) if needs_format else head
        for is_failure, block in blocks:
            text += self._revised(block, *next(failures if is_failure else refusals))
        for entry in new:
            text = f"{text.rstrip()}\n\n{self._table(entry)}"
        return text

    def _with_format(self, head: str) -> str:
        keys = {"format": FORMAT, "suite": self.release}
        if "format" not in tomlkit.parse(head):  # Any comment is then about the first entry.
            return f"{tomlkit.dumps(keys)}\n{head}"
        body, tail = _body_and_tail(head)
        document = tomlkit.parse(body)
        document.update(keys)
        return tomlkit.dumps(document) + tail

    def _revised(self, block: str, entry: Entry, remaining: list[Entry]) -> str:
        body, tail = _body_and_tail(block)
        if not remaining:
            return tail
        document = tomlkit.parse(body)
        table: Any = next(iter(document.values()))[0]
        first, *others = remaining
        if (first.cases, first.release) != (entry.cases, entry.release):
            self._revise_cases(table, first, has_comments="#" in body.partition("cases")[2])
        before = self._keys(entry) | {"suite": table.get("suite", "")}
        for key, value in self._keys(first).items():
            if value != before.get(key):
                table[key] = value
        if table.get("suite") == "":
            del table["suite"]
        return "\n".join([tomlkit.dumps(document), *map(self._table, others)]) + tail

    def _revise_cases(self, table: Any, entry: Entry, has_comments: bool) -> None:
        """A pattern stays if all that it matches stays, unless far fewer will do."""
        if isinstance(table["cases"], str):
            table["cases"] = [str(table["cases"])]
        listed, allowed = table["cases"], entry.cases | self.harmless(entry)
        matches = [set(matching(each.strip(), self.suite, entry.release)) for each in listed]
        covered = {name for matched in matches if matched <= allowed for name in matched}
        new = patterns.exact(entry.cases - covered, allowed, self.suite, entry.release)
        for i in reversed([i for i, matched in enumerate(matches) if not matched <= allowed]):
            heirs = (p for p in new if matches[i] & set(matching(p, self.suite, entry.release)))
            if heir := next(heirs, None):
                listed[i] = heir  # It takes over the line's comment.
                new.remove(heir)
            else:
                del listed[i]
        for pattern in new:
            listed.append(pattern)
            listed.multiline(True)
        if not has_comments and len(listed) > 2 * len(fewest := self._patterns(entry)):
            table["cases"] = fewest

    def _patterns(self, entry: Entry) -> Any:
        found = patterns.exact(entry.cases, self.harmless(entry), self.suite, entry.release)
        return tomlkit.item(found).multiline(len(found) > 1)

    def _keys(self, entry: Entry) -> dict[str, Any]:
        return {
            "reason": entry.reason,
            "upstream": entry.upstream,
            "library": entry.library,
            "versions": list(entry.versions),
            "std": list(entry.editions),
            "toolchains": list(entry.toolchains),
            "suite": entry.release if entry.cases and entry.release != self.release else "",
            **entry.ceilings,
        }

    def _table(self, entry: Entry) -> str:
        values = {key: value for key, value in self._keys(entry).items() if value or value == 0}
        if not entry.cases:
            return f"[[refusals]]\n{tomlkit.dumps(values)}"
        return f"[[failure]]\n{tomlkit.dumps({**values, 'cases': self._patterns(entry)})}"


def _body_and_tail(block: str) -> tuple[str, str]:
    """Comments after the last key introduce the next entry, so they outlive this one."""
    lines = block.splitlines(keepends=True)
    end = len(lines)
    while lines[end - 1].lstrip()[:1] in ("", "#") and is_toml("".join(lines[: end - 1])):
        end -= 1
    return "".join(lines[:end]).rstrip("\n") + "\n", "".join(lines[end:])


def _split(source: str) -> tuple[str, list[tuple[bool, str]]]:
    """The text before the first table; then whether each is a failure, and its text."""
    headers, starts = [], [0]
    for header in _HEADER.finditer(source):
        if is_toml(source[starts[-1] : header.start()]):  # Else it is inside a string.
            headers.append(header[1] == "failure")
            starts.append(header.start())
    head, *blocks = (source[start:end] for start, end in zip(starts, [*starts[1:], len(source)]))
    return head, list(zip(headers, blocks))
