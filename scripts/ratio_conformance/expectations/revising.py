"""Revising the entries of a list, so that they say what some runs show and no more."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from ..basics.errors import NoVerdict
from ..results.case_result import CaseResult
from ..results.causes import ReasonKind
from ..results.record import Description
from ..results.standing import Manner
from . import conditions, older_formats, reasons
from .conditions import Cells, Vocabulary
from .entries import Entry, Section, case_of, name_of
from .evidence import Evidence, Sighting


class Revision:
    """The entries as they are to be. `kept` has, for each old entry, those that take its place."""

    def __init__(
        self,
        old: list[Entry],
        toolchains: list[Description],
        evidence: Evidence,
        words: Vocabulary,
        beyond_modes: set[str],
    ) -> None:
        """`beyond_modes` has the cases that need a later mode than the list vouches for."""
        self.beyond_modes = beyond_modes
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

    def unlisted(self, section: Section, by_manner: bool = False) -> dict[str, list[Sighting]]:
        """Returns each item that the runs call for, with the results that lack an entry.

        With `by_manner`, a rejection lacks one unless an entry says that it is a rejection.
        """
        entries = [entry for entry in self.entries if entry.section is section]
        found = {}
        for each, sightings in self.evidence.sightings[section].items():
            listing = [entry for entry in entries if _lists(entry, each)]
            missing = [
                Sighting(t, result)
                for t, result in sightings
                if not any(e.applies_to(t) and _suits(e, result, by_manner) for e in listing)
            ]
            if missing:
                found[each] = missing
        return found

    def regroup(self) -> None:
        """Moves each item that stays to an entry that says of it what the runs show.

        That is a copy of its entry, which has `rejected` or another reason.
        """
        moving: list[tuple[list[Entry], Entry]] = []
        for each in self.kept:
            parts = [(entry, part) for entry in each for part in self._parts(entry)]
            each[:] = [part for entry, part in parts if _are_alike(entry, part)]
            moving += [(each, part) for entry, part in parts if not _are_alike(entry, part)]
        for origin, part in moving:
            homes = ((h, i) for h in self.kept for i, e in enumerate(h) if _are_alike(e, part))
            if home := next(homes, None):
                each, i = home
                each[i] = replace(each[i], items=each[i].items | part.items)
            else:
                origin.append(part)

    def _parts(self, entry: Entry) -> list[Entry]:
        """Divides an entry by what is to be said of each item."""
        parts = defaultdict(set)
        if entry.section is Section.FAILURE and not entry.rejected:
            manners = defaultdict(set)
            for listed in entry.items:
                seen = self.confirming(entry, self._judged_as(entry, listed))
                manners[{Manner.of(each.result) for each in seen} == {Manner.REJECTED}].add(listed)
            return [
                replace(entry, items=frozenset(items), rejected=is_rejected)
                for is_rejected, items in sorted(manners.items())
            ]
        if entry.section in (Section.FAILURE, Section.CEILINGS) or not reasons.is_open(entry):
            return [entry]
        for listed in entry.items:
            if entry.section is Section.REFUSED or listed not in self.beyond_modes:
                parts[self._reason_for(entry, listed)].add(listed)
        if list(parts) == [entry.reason]:
            return [entry]
        return [
            reasons.signed(replace(entry, items=frozenset(items)), reason)
            for reason, items in sorted(parts.items())
        ]

    def _reason_for(self, entry: Entry, listed: str) -> str:
        """Returns why an item is refused or untested. The entry's reason stays while it is true."""
        seen = [each.result for each in self.confirming(entry, listed)]
        shown = set(map(reasons.of_result, seen)) - {""}
        if entry.reason and (entry.reason in shown or not shown):
            return entry.reason
        others = (r for t, r in self.evidence.results_of(listed) if entry.applies_to(t))
        return reasons.for_results(
            entry.section, others if entry.section is Section.UNTESTED and not seen else seen
        )

    def confirming(self, entry: Entry, listed: str) -> list[Sighting]:
        """Returns the results for which the entry holds, and which need it to list the item."""
        return [s for s in self.evidence.confirming(entry, listed) if entry.applies_to(s.toolchain)]

    def _judged_as(self, entry: Entry, listed: str) -> str:
        twin = self.class_of.get(listed, "") if entry.section is Section.FAILURE else ""
        return twin if twin in entry.items else listed

    def add(self, like: Entry, wanted: dict[str, list[Description]]) -> None:
        """Lists each item for its configurations, under the reason that `like` has."""
        homes = [
            (each, i)
            for each in (*self.kept, self.new)
            for i, entry in enumerate(each)
            if (entry.section, entry.reason, entry.rejected)
            == (like.section, like.reason, like.rejected)
        ]
        joining, by_cells = defaultdict(set), defaultdict(set)
        for listed, inside in wanted.items():
            outside = self.evidence.refuting(like, listed)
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
            judged_as = self._judged_as(entry, listed)
            outside = self.evidence.refuting(entry, judged_as)
            if not (refuting := list(filter(entry.applies_to, outside))):
                whole.add(listed)
                continue
            cells = conditions.narrowed(entry, refuting, ())
            inside = [each.toolchain for each in self.confirming(entry, judged_as)]
            if cut_off := [t for t in inside if not conditions.hold_for_any(cells, entry, [t])]:
                keep = self._separating(judged_as, cut_off, outside)
                cells = conditions.narrowed(entry, refuting, keep)
            narrowed[cells].add(listed)
            dropped.add(judged_as)
        if dropped:
            self.dropped.append((entry, dropped))
            if entry.section is Section.UNTESTED and whole <= self.beyond_modes:
                whole.clear()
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


def _suits(entry: Entry, result: CaseResult, by_manner: bool) -> bool:
    manner = Manner.of(result)
    if entry.rejected:
        return manner is not Manner.WRONG_VALUE
    return not (by_manner and manner is Manner.REJECTED)


def _are_alike(a: Entry, b: Entry) -> bool:
    """Whether two entries say the same, whatever they say it of."""
    return replace(a, items=b.items, doubtful=b.doubtful, place=b.place) == b


def _fits(entry: Entry, inside: Iterable[Description], outside: Iterable[Description]) -> bool:
    """Whether the entry holds for every configuration of `inside`, and for none of `outside`."""
    return all(map(entry.applies_to, inside)) and not any(map(entry.applies_to, outside))
