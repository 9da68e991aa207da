"""What a list says: its entries, and which of them hold for one configuration."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field, replace
from enum import Enum

from .. import __version__
from ..basics import versions
from ..basics.editions import EDITIONS, edition_of, without_dialect
from ..basics.versions import is_later, numbers
from ..results.case_result import CaseResult
from ..results.causes import ReasonKind
from ..results.record import Description

FORMAT = 5


class Section(str, Enum):
    """What an entry says of its cases. Each value is the name of a table in the file."""

    FAILURE = "failure"
    REFUSED = "refused"
    UNTESTED = "untested"
    CEILINGS = "refusals"  # Format 3 has these: for each file, how many cases may be refused.


def item(case: str, name: str) -> str:
    """Returns the item that lists one failing name of a case. Other items are just case ids."""
    return f"{case}:{name}"


def case_of(listed: str) -> str:
    return listed.partition(":")[0]


def name_of(listed: str) -> str:
    return listed.partition(":")[2]


def repeats_its_twin(result: CaseResult) -> bool:
    """Whether a case in another kind of build fails just as the plain case that it repeats."""
    as_plain = result.fails_in_plain_build or result.reason_kind is ReasonKind.AS_IN_PLAIN_BUILD
    return as_plain and bool(result.twin)


def is_mode(listed: str) -> bool:
    """Whether an item is a language mode, which an [[untested]] entry may list like a case."""
    return "/" not in listed


@dataclass(frozen=True)
class Entry:
    """One table of a list. A condition that is empty holds for every configuration."""

    section: Section = Section.FAILURE
    items: frozenset[str] = frozenset()
    reason: str = ""
    digest: str = ""  # By this, `bless` knows a reason that it wrote.
    upstream: str = ""
    rejected: bool = False  # The library rejects the cases, so a wrong value would be worse.
    ceilings: dict[str, int] = field(default_factory=dict, hash=False)  # By file.
    library: str = ""
    versions: tuple[str, ...] = ()
    compilers: tuple[str, ...] = ()
    targets: tuple[str, ...] = ()
    toolchains: tuple[str, ...] = ()
    editions: tuple[str, ...] = ()
    release: str = __version__  # The entry's patterns match no case that is newer than this.
    doubtful: frozenset[str] = frozenset()  # Cases that its patterns may or may not have meant.
    place: str = ""
    is_bundled: bool = False
    format: int = FORMAT
    has_only_major_versions: bool = False
    measured: tuple[str, ...] = ()  # If there are any, the entry is exact only on these releases.

    def applies_to(self, toolchain: Description) -> bool:
        """Whether all the entry's conditions hold for a configuration."""
        return (
            self.library in ("", toolchain.library)
            and (not self.versions or any(self._covers(v, toolchain) for v in self.versions))
            and (not self.compilers or toolchain.compiler in self.compilers)
            and (not self.targets or toolchain.target in self.targets)
            and (not self.toolchains or toolchain.name in self.toolchains)
            and (not self.editions or toolchain.edition in self.editions)
        )

    def _covers(self, version: str, toolchain: Description) -> bool:
        if self.has_only_major_versions:
            return version == toolchain.library_version
        return versions.covers(version, toolchain.finest_version, self.is_assumed_for(toolchain))

    def is_assumed_for(self, toolchain: Description) -> bool:
        """Whether the entry was not measured on this release, so that its cases may also pass."""
        ours = self.library in ("", toolchain.library)
        return ours and bool(self.measured) and toolchain.finest_version not in self.measured

    @property
    def conditions(self) -> str:
        parts = (
            (self.library,),
            self.versions,
            self.compilers,
            self.targets,
            self.editions,
            self.toolchains,
        )
        return " ".join(", ".join(part) for part in parts if any(part))


@dataclass(frozen=True)
class List:
    """One file of expected failures."""

    entries: list[Entry]
    library: str = ""
    release: str = __version__
    format: int = FORMAT
    is_measured: bool = False
    is_complete: bool = False  # It also names each case that may be refused or go untested.
    modes: tuple[str, ...] = ()  # Those in which the library was judged.
    header: str = ""  # The origin of the header, if it was the user's own.

    @property
    def libraries(self) -> set[str]:
        """The libraries that the list names."""
        return {self.library, *(entry.library for entry in self.entries)} - {""}

    def is_about(self, toolchain: Description) -> bool:
        """Whether the list has anything to say about this library."""
        return not self.library or toolchain.library in self.libraries

    def has_mode(self, mode: str) -> bool:
        """What compiles in a strict mode must compile in its GNU dialect too."""
        return mode in self.modes or without_dialect(mode) in self.modes

    @functools.cached_property
    def latest_edition(self) -> str:
        return max(map(edition_of, self.modes), default=EDITIONS[-1])

    def vouches_for(self, date: str, since: str) -> bool:
        """Whether a case of this release and edition passed, unless the list names it."""
        is_known = not is_later(date, self.release) and since <= self.latest_edition
        return self.is_complete and is_known


@dataclass
class Expectations:
    """All that the lists say about one configuration. Each mapping is by case id."""

    toolchain: Description
    failures: dict[str, Entry] = field(default_factory=dict)
    names: dict[str, frozenset[str]] = field(default_factory=dict)  # Absent means any name.
    rejected: set[str] = field(default_factory=set)  # The failures that give no value.
    doubtful: dict[str, Entry] = field(default_factory=dict)
    similar: dict[str, Entry] = field(default_factory=dict)  # Listed for another version or mode.
    refused: dict[str, Entry] = field(default_factory=dict)
    untested: dict[str, Entry] = field(default_factory=dict)
    ceilings: dict[str, Entry] = field(default_factory=dict)  # By file.
    release: str = __version__  # The oldest for which a list, or an entry, was written.
    complete_up_to: str = ""  # The release of a complete list, if there is one.
    complete: list[List] = field(default_factory=list)  # The complete lists, without entries.

    @classmethod
    def of(cls, lists: list[List], toolchain: Description) -> Expectations:
        """Collects the entries that hold for a configuration. The first to list a case counts."""
        ours = [each for each in lists if each.is_about(toolchain)]
        entries = [entry for each in ours for entry in each.entries]
        holding = [entry for entry in entries if entry.applies_to(toolchain)]
        releases = [each.release for each in ours] + [entry.release for entry in holding]
        complete = [replace(each, entries=[]) for each in ours if each.is_complete]
        found = cls(
            toolchain,
            release=min([__version__, *releases], key=numbers),
            complete_up_to=min((each.release for each in complete), key=numbers, default=""),
            complete=complete,
        )
        for entry in reversed(entries):
            if entry.applies_to(toolchain):
                found._add(entry)
            elif entry.section is Section.FAILURE and entry.library in ("", toolchain.library):
                found.similar.update(dict.fromkeys(map(case_of, entry.items), entry))
        for entry in holding:
            for case in (
                found.names.keys() & entry.items if entry.section is Section.FAILURE else ()
            ):
                del found.names[case]  # This entry lists it for any name.
        return found

    def failure_for(self, result: CaseResult) -> str:
        """Returns the listed case that stands for a result: its own, or the plain one it repeats."""
        if result.id in self.failures:
            return result.id
        return result.twin if repeats_its_twin(result) and result.twin in self.failures else ""

    def vouches_for(self, case: str, date: str, since: str) -> bool:
        """Whether the lists say that a case was judged. Only complete ones can."""
        is_known = all(each.vouches_for(date, since) for each in self.complete)
        return bool(self.complete) and is_known and case not in self.untested

    def vouches_for_mode(self) -> bool:
        """Whether the lists say that the library compiles in the configuration's mode."""
        mode = self.toolchain.std
        is_excused = mode in self.untested or without_dialect(mode) in self.untested
        return any(each.has_mode(mode) for each in self.complete) and not is_excused

    def _add(self, entry: Entry) -> None:
        if entry.rejected:
            self.rejected.update(map(case_of, entry.items))
        self.ceilings.update(dict.fromkeys(entry.ceilings, entry))
        self.doubtful.update(dict.fromkeys(entry.doubtful, entry))
        by_section = {Section.REFUSED: self.refused, Section.UNTESTED: self.untested}
        for listed in entry.items:
            by_section.get(entry.section, self.failures)[case_of(listed)] = entry
            if name := name_of(listed):
                self.names[case_of(listed)] = self.names.get(case_of(listed), frozenset()) | {name}


def with_assumptions(toolchain: Description, lists: list[List]) -> Description:
    """Adds a note to the description if a bundled list was not measured on its release."""
    if not any(entry.is_assumed_for(toolchain) for each in lists for entry in each.entries):
        return toolchain
    note = (
        f"{toolchain.library_name} is not a release that we measured. Assumed: each defect that "
        "is known of its neighbours may be present or fixed. Any other violation is unexpected."
    )
    return replace(toolchain, notes=[*toolchain.notes, note])
