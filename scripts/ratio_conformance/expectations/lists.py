"""Lists: which violations a gate already knows of, and how many refusals it allows."""

import fnmatch
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from .. import ROOT, __version__
from ..basics import versions
from ..basics.editions import edition_of, parse_modes
from ..basics.errors import NoVerdict, nearest
from ..basics.files import Table, read_toml
from ..basics.versions import numbers
from ..cases.model import Kind
from ..cases.suite import Suite
from ..results.record import LIBRARIES, Description

FORMAT = 3
BUNDLED_LISTS = ROOT / "expected-failures"

_CONDITIONS = ("library", "versions", "std", "toolchains")
_RELEASES = {1: "1.0.0", 2: "1.1.0"}  # That wrote each format before lists said so.


@dataclass(frozen=True)
class Entry:
    """A [[failure]] or [[refusals]] table. An empty condition holds for every configuration."""

    cases: frozenset[str] = frozenset()
    reason: str = ""
    upstream: str = ""
    ceilings: dict[str, int] = field(default_factory=dict, hash=False)  # By file.
    library: str = ""
    versions: tuple[str, ...] = ()
    editions: tuple[str, ...] = ()
    toolchains: tuple[str, ...] = ()
    release: str = __version__  # Of the suite. Its patterns match no later case.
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
class Lists:
    failures: list[Entry]
    refusals: list[Entry]
    release: str  # The oldest that any of them was written for.


@dataclass(frozen=True)
class Expectations:
    """One configuration's entries."""

    listed: dict[str, Entry]  # By case.
    similar: dict[str, Entry]  # For this library, but another version, mode or toolchain.
    ceilings: dict[str, Entry]  # By file.
    release: str

    @classmethod
    def of(cls, lists: Lists, toolchain: Description) -> "Expectations":
        expectations = cls({}, {}, {}, lists.release)
        for entry in reversed(lists.failures + lists.refusals):
            if entry.applies_to(toolchain):
                expectations.listed.update(dict.fromkeys(entry.cases, entry))
                expectations.ceilings.update(dict.fromkeys(entry.ceilings, entry))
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


def load(paths: Iterable[Path], suite: Suite) -> Lists:
    """Each path is a file, or a folder of .toml files."""
    found = []
    for path in paths:
        files = sorted(path.glob("*.toml")) if path.is_dir() else [path]
        if not files:
            raise NoVerdict(f"{path}: has no .toml file. For no expected failures, use --strict.")
        found += [read(read_toml(file, FORMAT), suite) for file in files]
    return Lists(
        [entry for each in found for entry in each.failures],
        [entry for each in found for entry in each.refusals],
        min((each.release for each in found), key=numbers, default=__version__),
    )


def read(document: Table, suite: Suite) -> Lists:
    number = document.values.get("format", 1)
    for key, since in (("measured", 2), ("suite", 3), ("refusals", 3)):
        if number < since and key in document.values:
            raise document.error(f"'{key}' needs format = {since}.", key)
    document.allow(("format", "suite", "library", "measured", "failure", "refusals"))
    shared = Entry(
        library=_library(document),
        release=_RELEASES.get(number) or _release(document) or __version__,
        is_bundled=document.path.resolve().parent == BUNDLED_LISTS,
        format=number,
        measured=tuple(document.texts("measured")),
    )
    failures = [_failure(table, shared, suite) for table in document.tables("failure")]
    refusals = [_refusals(table, shared, suite) for table in document.tables("refusals")]
    return Lists(failures, refusals, shared.release)


def matching(pattern: str, suite: Suite, release: str) -> list[str]:
    matches = re.compile(fnmatch.translate(re.sub(r"[\[?]", r"[\g<0>]", pattern))).match
    found = {name: suite.cases[name].added for name in filter(matches, suite.cases)}
    # Its author could not know the cases that came later, and they may well pass.
    known = {added for added in set(found.values()) if numbers(added) <= numbers(release)}
    return [name for name, added in found.items() if added in known or not known]


def _library(table: Table) -> str:
    library = table.text("library").lower()
    if library and library not in LIBRARIES:
        hint = nearest(library, LIBRARIES)
        raise table.error(f"unknown library '{library}'. {hint}", "library")
    return library


def _release(table: Table) -> str:
    release = table.text("suite")
    if release and len(numbers(release)) != 3:
        raise table.error(f"'suite' must be a release of the suite, like {__version__}.", "suite")
    return release


def _failure(table: Table, shared: Entry, suite: Suite) -> Entry:
    table.allow(("cases", "reason", "upstream", *_CONDITIONS, *["suite"] * (shared.format > 2)))
    release = _release(table) or shared.release
    cases: set[str] = set()
    for pattern in table.texts("cases"):
        if not (found := matching(pattern, suite, release)):
            hint = nearest(pattern, suite.cases)
            raise table.error(f"no case is named '{pattern}'. {hint}", pattern)
        cases.update(found)
    if not cases:
        raise table.error("'cases' is missing.")
    return replace(
        _with_conditions(table, shared),
        cases=frozenset(cases),
        reason=table.text("reason", required=True),
        upstream=table.text("upstream"),
        release=release,
    )


def _refusals(table: Table, shared: Entry, suite: Suite) -> Entry:
    table.allow([*_CONDITIONS, *(file.stem for file in suite.files if file.kind is Kind.REFUSABLE)])
    ceilings = {key: value for key, value in table.values.items() if key not in _CONDITIONS}
    for file, ceiling in ceilings.items():
        if type(ceiling) is not int or ceiling < 0:
            raise table.error(f"'{file}' must be a number of cases.", file)
    return replace(_with_conditions(table, shared), ceilings=ceilings)


def _with_conditions(table: Table, shared: Entry) -> Entry:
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
    whose = "the bundled " if shared.is_bundled else ""
    return replace(
        shared,
        library=_library(table) or shared.library,
        versions=tuple(ranges),
        editions=() if "all" in modes else tuple(map(edition_of, modes)),
        toolchains=tuple(table.texts("toolchains")),
        place=f"{whose}{table.path.name}, [[{table.header}]] {table.number}",
    )
