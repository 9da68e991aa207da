"""Changing the text of a list, and keeping all else in it as its author wrote it."""

from __future__ import annotations

import bisect
import itertools
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import tomlkit

from ..basics.editions import edition_of, parse_mode
from ..basics.errors import NoVerdict
from ..basics.files import is_toml
from ..basics.text import count
from ..cases.suite import Suite
from . import patterns
from .entries import FORMAT, Entry, List, Section, case_of, is_mode
from .matching import matching
from .older_formats import needing_later_than

_NAMES = "|".join(section.value for section in Section)
_HEADER = re.compile(rf"""^[ \t]*\[\[[ \t]*["']?({_NAMES})["']?[ \t]*\]\]""", re.MULTILINE)
_COMMENT_ABOVE = re.compile(r"(?:^[ \t]*#.*\n)*\Z", re.MULTILINE)
# The comment that says how many cases an entry has. It is on the first line of `cases`.
_COUNT = re.compile(r"^(cases = \[.*?)[ \t]*# \d+ cases?$", re.MULTILINE)
_WITHOUT_COMMENT = re.compile(r"^cases = \[[^#\n]*$", re.MULTILINE)
_MOST_SLACK = 1.5  # Patterns are chosen anew if they have become this much longer than need be.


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
        waiting = sorted(new, key=self._rank)
        for block in blocks:
            entry, remaining = next(revisions[block.section])
            while remaining and waiting and self._rank(waiting[0]) < self._rank(remaining[0]):
                text = f"{text.rstrip()}\n\n{self._table(waiting.pop(0))}"
                text += "" if block.before.startswith("\n") else "\n"
            if remaining:
                text += block.before + self._revised(block.table, entry, remaining)
            else:  # The comment directly above an entry is about that entry, and goes with it.
                text += re.sub(r"(?m)^\s*\Z", "", _COMMENT_ABOVE.sub("", block.before))
        text += end
        for entry in waiting:
            text = f"{text.rstrip()}\n\n{self._table(entry)}"
        # With its last entry gone, a list without keys would be taken for a new one.
        return text if tomlkit.parse(text) else f"format = {old.format}\n{text}"

    def _rank(self, entry: Entry) -> tuple[int, tuple[bool, str]]:
        """Returns an entry's place in a sorted list."""
        return list(Section).index(entry.section), self._first(entry.items)

    def _first(self, items: Iterable[str]) -> tuple[bool, str]:
        """Returns a key by which written cases come before generated ones."""
        keys = ((patterns.is_generated(each, self.suite), each) for each in items)
        return min(keys, default=(False, ""))

    def _with_keys(self, text: str) -> str:
        head = self.head
        keys: dict[str, Any] = {"format": head.format, "suite": head.release}
        optional = {"complete": head.is_complete, "modes": list(head.modes), "header": head.header}
        keys |= {key: value for key, value in optional.items() if value}
        document = tomlkit.parse(text)
        if "format" not in document:
            return f"{tomlkit.dumps(keys)}{text or chr(10)}"
        document.update(keys)
        return tomlkit.dumps(document)

    def _revised(self, text: str, entry: Entry, remaining: list[Entry]) -> str:
        first, *others = remaining
        uncounted = _COUNT.sub(r"\1", text)
        document = tomlkit.parse(uncounted)
        table: Any = next(iter(document.values()))[0]
        keys, before = self._keys(first), self._keys(entry) | {"suite": table.get("suite", "")}
        is_outdated = "later_than" in table and self.head.format == FORMAT
        has_other_cases = (first.items, first.release) != (entry.items, entry.release)
        if has_other_cases or is_outdated:
            has_comments = "#" in uncounted.partition("\ncases")[2]
            self._revise_cases(table, first, has_comments)
        changed = {key: value for key, value in keys.items() if value != before.get(key)}
        for key, value in changed.items():
            if value or key in first.ceilings:
                table[key] = value
            elif key in table:
                del table[key]
        if changed.keys() & {"digest", "rejected"} and "#" not in uncounted:
            # A new key would land at the end, far from the reason that it is about.
            values = {key: table[key] for key in (*keys, *table) if key in table}
            revised = f"[[{entry.section.value}]]\n{tomlkit.dumps(values)}"
        else:
            revised = tomlkit.dumps(document)
        if has_other_cases or uncounted != text:
            revised = _counted(revised, first)
        return "\n".join([revised, *map(self._table, others)])

    def _revise_cases(self, table: Any, entry: Entry, has_comments: bool) -> None:
        """Updates an entry's patterns. One stays if all its cases do, unless far fewer will do."""
        if not isinstance(table.get("cases"), list):
            table["cases"] = [str(table["cases"])] if "cases" in table else []
        listed, allowed = table["cases"], entry.items | self.also_matchable(entry)
        later = self._revise_later_than(table, entry, allowed)
        matches = [self._matched(pattern, entry) for pattern in listed]
        stays = [self._may_stay(found, entry, allowed) for found in matches]
        new = self._patterns(entry, later.union(*itertools.compress(matches, stays)))
        if has_comments:
            for i in reversed([i for i, each in enumerate(stays) if not each]):
                if heir := next((p for p in new if matches[i] & self._matched(p, entry)), None):
                    listed[i] = heir  # It takes over the line's comment.
                    new.remove(heir)
                else:
                    del listed[i]
            for pattern in new:
                places = [self._first(self._matched(each, entry)) for each in listed]
                listed.insert(
                    bisect.bisect(places, self._first(self._matched(pattern, entry))), pattern
                )
                listed.multiline(True)
        else:
            wanted = [*map(str, itertools.compress(listed, stays)), *new]
            fewest = self._patterns(entry, later)
            if len("".join(wanted)) > _MOST_SLACK * len("".join(fewest)):
                wanted = fewest
            if sorted(wanted) != sorted(listed):
                table["cases"] = _array(self._sorted(wanted, entry))
        if not table["cases"]:
            del table["cases"]

    def _revise_later_than(self, table: Any, entry: Entry, allowed: frozenset[str]) -> set[str]:
        """Removes that key of format 4 unless it still holds. Returns the cases that it lists."""
        if (value := table.get("later_than")) is None:
            return set()
        mode = parse_mode(str(value[0] if isinstance(value, list) else value))
        later = needing_later_than(edition_of(mode), self.suite, entry.release)
        if self.head.format < FORMAT and later <= allowed:
            return later
        del table["later_than"]
        return set()

    def _matched(self, pattern: str, entry: Entry) -> set[str]:
        return set(matching(pattern.strip(), self.suite, entry.release, entry.section))

    def _may_stay(self, matched: set[str], entry: Entry, allowed: frozenset[str]) -> bool:
        """Whether a pattern is still right, and keeps written and generated cases apart."""
        kinds = {patterns.is_generated(each, self.suite) for each in matched}
        return matched <= allowed and not matched.isdisjoint(entry.items) and len(kinds) == 1

    def _sorted(self, found: list[str], entry: Entry) -> list[str]:
        def are_generated(pattern: str) -> bool:
            return all(patterns.is_generated(c, self.suite) for c in self._matched(pattern, entry))

        return sorted(found, key=lambda pattern: (are_generated(pattern), pattern))

    def _patterns(self, entry: Entry, covered: set[str]) -> list[str]:
        """Returns patterns for the entry's cases, other than those that are covered."""
        wanted = [each for each in entry.items - covered if not is_mode(each)]
        allowed = entry.items | self.also_matchable(entry)
        return patterns.exact(wanted, allowed, self.suite, entry.release, entry.section)

    def _keys(self, entry: Entry) -> dict[str, Any]:
        has_own_release = entry.items and entry.release != self.head.release
        return {
            "reason": entry.reason,
            "digest": entry.digest,
            "upstream": entry.upstream,
            "rejected": entry.rejected,
            "library": entry.library,
            "versions": list(entry.versions),
            "compilers": list(entry.compilers),
            "targets": list(entry.targets),
            "std": list(entry.editions),
            "toolchains": list(entry.toolchains),
            "suite": entry.release if has_own_release else "",
            "modes": sorted(filter(is_mode, entry.items)),
            **entry.ceilings,
        }

    def _table(self, entry: Entry) -> str:
        values = {key: value for key, value in self._keys(entry).items() if value}
        if found := self._patterns(entry, set()):
            values["cases"] = _array(self._sorted(found, entry))
        return _counted(f"[[{entry.section.value}]]\n{tomlkit.dumps(values)}", entry)


def recounted(text: str, read: List) -> str:
    """Corrects each comment that counts an entry's cases. `read` is what the text says."""
    entries = {each: iter([e for e in read.entries if e.section is each]) for each in Section}
    done, rest = "", text
    for block in _split(text)[1]:
        entry, table = next(entries[block.section]), block.table.rstrip()
        before, _, rest = rest.partition(table)
        done += before + (
            _counted(_COUNT.sub(r"\1", table), entry) if _COUNT.search(table) else table
        )
    return done + rest


def _counted(table: str, entry: Entry) -> str:
    """Adds the number of cases, since the list of patterns can grow when cases are taken out."""
    number = len({case_of(each) for each in entry.items if not is_mode(each)})
    if number < 2:
        return table
    return _WITHOUT_COMMENT.sub(rf"\g<0> # {count(number, 'case')}", table, count=1)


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
