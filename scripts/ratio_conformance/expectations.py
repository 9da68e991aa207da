"""Expected failures: which violations a gate already knows of."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path

from . import ROOT
from .editions import edition_of, parse_modes
from .errors import NoVerdict, nearest
from .files import Table, read_toml
from .toolchain.configuration import Description
from .toolchain.identity import KNOWN_LIBRARIES

FORMAT = 1
BUNDLED = ROOT / "expected-failures"

_ENTRY_KEYS = ("cases", "library", "versions", "std", "toolchains", "reason", "upstream")


@dataclass(frozen=True)
class Entry:
    """An empty condition holds for every configuration."""

    cases: frozenset[str]
    reason: str
    upstream: str = ""
    library: str = ""
    versions: tuple[str, ...] = ()
    editions: tuple[str, ...] = ()
    toolchains: tuple[str, ...] = ()
    place: str = ""

    def applies_to(self, toolchain: Description) -> bool:
        return (
            self.library in ("", toolchain.library)
            and (not self.versions or toolchain.library_version in self.versions)
            and (not self.editions or toolchain.edition in self.editions)
            and (not self.toolchains or toolchain.name in self.toolchains)
        )

    @property
    def conditions(self) -> str:
        parts = ((self.library,), self.versions, self.editions, self.toolchains)
        return " ".join(", ".join(part) for part in parts if any(part))


@dataclass(frozen=True)
class Expectations:
    """One configuration's entries, by case id."""

    listed: dict[str, Entry]
    similar: dict[str, Entry]  # For this library, but another version, mode or toolchain.

    @classmethod
    def of(cls, entries: list[Entry], toolchain: Description) -> "Expectations":
        expectations = cls({}, {})
        for entry in reversed(entries):
            if entry.applies_to(toolchain):
                expectations.listed.update(dict.fromkeys(entry.cases, entry))
            elif entry.library in ("", toolchain.library):
                expectations.similar.update(dict.fromkeys(entry.cases, entry))
        return expectations

    def only(self, ids: list[str]) -> "Expectations":
        listed, similar = ({i: d[i] for i in ids if i in d} for d in (self.listed, self.similar))
        return Expectations(listed, similar)


def load(paths: Iterable[Path], case_ids: Collection[str]) -> list[Entry]:
    """Each path is a file, or a folder of .toml files."""
    entries = []
    for path in paths:
        files = sorted(path.glob("*.toml")) if path.is_dir() else [path]
        if not files:
            raise NoVerdict(f"{path}: has no .toml file. For no expected failures, use --strict.")
        for file in files:
            entries += read_entries(read_toml(file, FORMAT), case_ids)
    return entries


def read_entries(document: Table, case_ids: Collection[str]) -> list[Entry]:
    document.allow(("format", "library", "failure"))
    library = _library(document)
    return [_entry(table, library, case_ids) for table in document.tables("failure")]


def matching(pattern: str, case_ids: Collection[str]) -> list[str]:
    """In a pattern, * stands for any text."""
    if "*" not in pattern:
        return [pattern] if pattern in case_ids else []
    first, *middle, last = map(re.escape, pattern.split("*"))
    # Atomic groups keep a pattern with many stars from backtracking for ever.
    regex = re.compile(first + "".join(f"(?>.*?{part})" for part in middle) + f".*{last}")
    return list(filter(regex.fullmatch, case_ids))


def _library(table: Table) -> str:
    library = table.text("library").lower()
    if library and library not in KNOWN_LIBRARIES:
        hint = nearest(library, KNOWN_LIBRARIES)
        raise table.error(f"unknown library '{library}'. {hint}", "library")
    return library


def _entry(table: Table, file_library: str, case_ids: Collection[str]) -> Entry:
    table.allow(_ENTRY_KEYS)
    cases: set[str] = set()
    for pattern in table.texts("cases"):
        if not (found := matching(pattern, case_ids)):
            raise table.error(
                f"no case is named '{pattern}'. {nearest(pattern, case_ids)}", pattern
            )
        cases.update(found)
    if not cases:
        raise table.error("'cases' is missing.")
    spellings = table.texts("std")
    with table.blame("std"):
        modes = parse_modes(spellings)
    return Entry(
        cases=frozenset(cases),
        reason=table.text("reason", required=True),
        upstream=table.text("upstream"),
        library=_library(table) or file_library,
        versions=tuple(table.texts("versions")),
        editions=() if "all" in modes else tuple(map(edition_of, modes)),
        toolchains=tuple(table.texts("toolchains")),
        place=f"{table.path.name}, [[failure]] {table.number}",
    )
