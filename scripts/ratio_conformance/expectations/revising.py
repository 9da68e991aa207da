"""Revising the entries of a list, so that they say what some runs show and no more."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from ..basics.errors import NoVerdict
from ..results.causes import ReasonKind
from ..results.record import Description
from . import conditions, older_formats
from .conditions import Cells, Vocabulary
from .entries import Entry, Section, case_of, name_of
from .evidence import Evidence


class Revision:
    """The entries as they are to be. `kept` has, for each old entry, those that take its place."""

    def __init__(
        self, old: list[Entry], toolchains: list[Description], evidence: Evidence, words: Vocabulary
    ) -> None:
        self.toolchains, self.evidence, self.vocabulary = toolchains, evidence, words
        # A _v form that the mode lacks goes with its class, which keeps patterns few.
        too_early = evidence.unsupported_only_for(ReasonKind.TOO_EARLY)
        twins = {case: case.replace("_v_", "_").replace("_v/", "/") for case in too_early}
        self.class_of = {case: twin for case, twin in twins.items() if twin != case}
        self.dropped: list[tuple[Entry, set[str]]] = []
        self.kept = [self._without_refuted(self._by_name(entry)) for entry in old]
        self.new: list[Entry] = []

    @property
    def entries(self) -> list[Entry]:
        return [entry for each in (*self.kept, self.new) for entry in each]

    def toolchains_of(self, entry: Entry) -> list[Description]:
        return list(filter(entry.applies_to, self.toolchains))

    def unlisted(self, section: Section) -> dict[str, list[Description]]:
        """Returns each item that the runs call for, with the configurations that lack an entry."""
        entries = [entry for entry in self.entries if entry.section is section]
        found = {}
        for each, sightings in self.evidence.sightings[section].items():
            listing = [entry for entry in entries if _lists(entry, each)]
            missing = [t for t, _ in sightings if not any(e.applies_to(t) for e in listing)]
            if missing:
                found[each] = missing
        return found

    def add(self, like: Entry, wanted: dict[str, list[Description]]) -> None:
        """Lists each item for its configurations, under the reason that `like` has."""
        homes = [
            (each, i)
            for each in (*self.kept, self.new)
            for i, entry in enumerate(each)
            if (entry.section, entry.reason) == (like.section, like.reason)
        ]
        joining, by_cells = defaultdict(set), defaultdict(set)
        for listed, inside in wanted.items():
            outside = self.evidence.refuting(like.section, listed)
            fitting = (n for n, (each, i) in enumerate(homes) if _fits(each[i], inside, outside))
            if (home := next(fitting, None)) is not None:
                joining[home].add(listed)
            else:
                by_cells[self._separating(listed, inside, outside)].add(listed)
        for home, items in joining.items():
            each, i = homes[home]
            each[i] = replace(each[i], items=each[i].items | items)
        for cells, items in by_cells.items():
            self.new += conditions.entries_for(cells, replace(like, items=frozenset(items)))

    def _by_name(self, entry: Entry) -> Entry:
        """Returns the entry, with each case that stands for many names listed name by name."""
        if entry.section is not Section.FAILURE:
            return entry
        items = set(entry.items)
        for case in (listed for listed in entry.items if not name_of(listed)):
            ours = [r for t, r in self.evidence.results_of(case) if r.names and entry.applies_to(t)]
            if ours:
                items.remove(case)
                items.update(each for result in ours for each in self.evidence.items_of(result))
        return replace(entry, items=frozenset(items))

    def _without_refuted(self, entry: Entry) -> list[Entry]:
        """Returns the entries that remain when the items that the runs refute are taken out.

        An item that still holds for some configurations moves to an entry with narrower conditions.
        """
        if entry.section is Section.CEILINGS:
            return [entry]
        whole, dropped, narrowed = set(), set(), defaultdict(set)
        for listed in entry.items:
            twin = self.class_of.get(listed, "") if entry.section is Section.FAILURE else ""
            judged_as = twin if twin in entry.items else listed
            outside = self.evidence.refuting(entry.section, judged_as)
            if not (refuting := list(filter(entry.applies_to, outside))):
                whole.add(listed)
                continue
            cells = conditions.narrowed(entry, refuting, ())
            inside = filter(entry.applies_to, self.evidence.confirming(entry.section, judged_as))
            if cut_off := [t for t in inside if not conditions.hold_for_any(cells, entry, [t])]:
                keep = self._separating(judged_as, cut_off, outside)
                cells = conditions.narrowed(entry, refuting, keep)
            narrowed[cells].add(listed)
            dropped.add(judged_as)
        if dropped:
            self.dropped.append((entry, dropped))
        left = [replace(entry, items=frozenset(whole))] if whole or not entry.items else []
        for cells in sorted(narrowed, key=sorted):
            like = replace(
                older_formats.fit_for_conditions(entry), items=frozenset(narrowed[cells])
            )
            left += conditions.entries_for(cells, like)
        return left

    def _separating(
        self, listed: str, inside: list[Description], outside: list[Description]
    ) -> Cells:
        """Returns conditions that hold for `inside` and not for `outside`, or raises NoVerdict."""
        if cells := conditions.separating(inside, outside, self.vocabulary):
            return cells
        raise NoVerdict(
            f"{case_of(listed)} has different results in two runs named '{inside[0].name}'. "
            "Bless one of them, or give each a --name."
        )


def _lists(entry: Entry, wanted: str) -> bool:
    return wanted in entry.items or case_of(wanted) in entry.items


def _fits(entry: Entry, inside: Iterable[Description], outside: Iterable[Description]) -> bool:
    """Whether the entry holds for every configuration of `inside`, and for none of `outside`."""
    return all(map(entry.applies_to, inside)) and not any(map(entry.applies_to, outside))
