"""Expected failures: which violations a gate already knows of."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from .. import ROOT
from ..basics import versions
from ..basics.editions import edition_of, parse_modes
from ..basics.errors import NoVerdict, nearest
from ..basics.files import Table, read_toml
from ..cases.loader import FIRST_RELEASE
from ..cases.suite import Suite
from ..results.record import LIBRARIES, Description

FORMAT = 2
BUNDLED_LISTS = ROOT / "expected-failures"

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
    is_bundled: bool = False
    format: int = FORMAT
    measured: tuple[str, ...] = ()  # If there are any, the entry is exact only on these releases.

    def applies_to(self, toolchain: Description) -> bool:
        return (
            self.library in ("", toolchain.library)
            and (not self.versions or any(self.covers(v, toolchain) for v in self.versions))
            and (not self.editions or toolchain.edition in self.editions)
            and (not self.toolchains or toolchain.name in self.toolchains)
        )

    def covers(self, version: str, toolchain: Description) -> bool:
        if self.format == 1:
            return version == toolchain.library_version
        return versions.covers(version, toolchain.finest_version, self.is_assumed_for(toolchain))

    def is_assumed_for(self, toolchain: Description) -> bool:
        """Whether its cases may pass as well as fail."""
        ours = self.library in ("", toolchain.library)
        return ours and bool(self.measured) and toolchain.finest_version not in self.measured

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


def with_assumptions(toolchain: Description, entries: list[Entry]) -> Description:
    if not any(entry.is_assumed_for(toolchain) for entry in entries):
        return toolchain
    note = (
        f"{toolchain.library_name} is not a release that we measured. Assumed: each defect that "
        "is known of its neighbours may be present or fixed. Any other violation is unexpected."
    )
    return replace(toolchain, notes=[*toolchain.notes, note])


def load(paths: Iterable[Path], suite: Suite) -> list[Entry]:
    """Each path is a file, or a folder of .toml files."""
    entries = []
    for path in paths:
        files = sorted(path.glob("*.toml")) if path.is_dir() else [path]
        if not files:
            raise NoVerdict(f"{path}: has no .toml file. For no expected failures, use --strict.")
        for file in files:
            entries += read_entries(read_toml(file, FORMAT), suite)
    return entries


def read_entries(document: Table, suite: Suite) -> list[Entry]:
    number = document.values.get("format", 1)
    if number == 1 and "measured" in document.values:
        raise document.error("'measured' needs format = 2.", "measured")
    document.allow(("format", "library", "measured", "failure"))
    shared = Entry(
        frozenset(),
        "",
        library=_library(document),
        format=number,
        measured=tuple(document.texts("measured")),
    )
    return [_entry(table, shared, suite) for table in document.tables("failure")]


def matching(pattern: str, suite: Suite, format_number: int) -> list[str]:
    found = suite.matching(pattern)
    # Its author could not know the cases that came later, and they may well pass.
    known = [name for name, added in found.items() if format_number > 1 or added == FIRST_RELEASE]
    return known or list(found)


def _library(table: Table) -> str:
    library = table.text("library").lower()
    if library and library not in LIBRARIES:
        hint = nearest(library, LIBRARIES)
        raise table.error(f"unknown library '{library}'. {hint}", "library")
    return library


def _entry(table: Table, shared: Entry, suite: Suite) -> Entry:
    table.allow(_ENTRY_KEYS)
    cases: set[str] = set()
    for pattern in table.texts("cases"):
        if not (found := matching(pattern, suite, shared.format)):
            raise table.error(
                f"no case is named '{pattern}'. {nearest(pattern, suite.all_ids())}", pattern
            )
        cases.update(found)
    if not cases:
        raise table.error("'cases' is missing.")
    spellings = table.texts("std")
    with table.blame("std"):
        modes = parse_modes(spellings)
    ranges = table.texts("versions")
    with table.blame("versions"):
        for text in ranges:
            if shared.format > 1:
                versions.bounds(text)
            elif ".." in text:
                raise NoVerdict("a range of versions needs format = 2.")
    is_bundled = table.path.resolve().parent == BUNDLED_LISTS
    return replace(
        shared,
        cases=frozenset(cases),
        reason=table.text("reason", required=True),
        upstream=table.text("upstream"),
        library=_library(table) or shared.library,
        versions=tuple(ranges),
        editions=() if "all" in modes else tuple(map(edition_of, modes)),
        toolchains=tuple(table.texts("toolchains")),
        place=f"{'the bundled ' * is_bundled}{table.path.name}, [[failure]] {table.number}",
        is_bundled=is_bundled,
    )
