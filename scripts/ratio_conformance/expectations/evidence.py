"""What some runs show about each item that a list has, or should have."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from ..basics.errors import NoVerdict
from ..cases.suite import Suite
from ..results.case_result import CaseResult, Outcome
from ..results.causes import ReasonKind
from ..results.record import Description, Run
from ..results.standing import Standing
from .entries import Section, case_of, item, name_of
from .matching import cases_for

_JUDGED = (Outcome.PASS, Outcome.FAIL, Outcome.REFUSED)


class Sighting(NamedTuple):
    """One result that calls for an item in a list."""

    toolchain: Description
    result: CaseResult


class Evidence:
    """The results of some runs, arranged by the items of a list that they call for."""

    def __init__(self, runs: list[Run], suite: Suite, by_name: bool) -> None:
        """With `by_name`, a case that stands for many names is listed for each that fails."""
        self.suite, self.by_name = suite, by_name
        self._runs = [(run.toolchain, {case.id: case for case in run.cases}) for run in runs]
        self.sightings: dict[Section, dict[str, list[Sighting]]] = {
            section: defaultdict(list) for section in Section
        }
        for run in runs:
            for result in run.cases:
                if result.outcome is not Outcome.PASS:
                    self._note(Sighting(run.toolchain, result))

    def _note(self, sighting: Sighting) -> None:
        result = sighting.result
        if result.outcome is Outcome.FAIL:
            if result.id not in self.suite.cases:
                raise NoVerdict(f"the results name a case that the suite lacks: {result.id}.")
            for each in self.items_of(result):
                self.sightings[Section.FAILURE][each].append(sighting)
        elif result.outcome is Outcome.REFUSED or Standing.of(result).is_lost:
            section = Section.REFUSED if result.outcome is Outcome.REFUSED else Section.UNTESTED
            if result.id in cases_for(section, self.suite):
                self.sightings[section][result.id].append(sighting)

    def items_of(self, failure: CaseResult) -> list[str]:
        names = failure.names.split() if self.by_name else []
        return [item(failure.id, name) for name in names] or [failure.id]

    def results_of(self, case: str) -> list[Sighting]:
        return [
            Sighting(toolchain, by_id[case]) for toolchain, by_id in self._runs if case in by_id
        ]

    def confirming(self, section: Section, listed: str) -> list[Description]:
        """Returns the configurations that need the item to be listed."""
        found = self.results_of(case_of(listed))
        return [t for t, result in found if self._bears_out(section, listed, result) is True]

    def refuting(self, section: Section, listed: str) -> list[Description]:
        """Returns the configurations for which the item must not be listed."""
        found = self.results_of(case_of(listed))
        return [t for t, result in found if self._bears_out(section, listed, result) is False]

    def _bears_out(self, section: Section, listed: str, result: CaseResult) -> bool | None:
        """Whether a result confirms an item. None if the result says nothing either way."""
        if section is Section.UNTESTED:
            return False if result.outcome in _JUDGED else Standing.of(result).is_lost or None
        if result.outcome not in _JUDGED:
            return None
        if section is Section.REFUSED:
            return result.outcome is Outcome.REFUSED
        if result.outcome is not Outcome.FAIL:
            return False
        if name := name_of(listed):
            return name in result.names.split() if result.names else None
        return not (self.by_name and result.names)

    def never_judged(self) -> set[str]:
        """Returns the cases that could be refused or lost, and of which the runs say nothing.

        One that needs another intmax_t or namespace is left out: this library will never meet it.
        """
        return {
            case
            for case in cases_for(Section.UNTESTED, self.suite)
            if not any(
                result.outcome in _JUDGED
                or result.reason_kind is ReasonKind.LACKS_FEATURE
                or Standing.of(result).is_lost
                for _, result in self.results_of(case)
            )
        }

    def unsupported_only_for(self, *reasons: ReasonKind) -> set[str]:
        """Returns the cases that no run judged, each time for one of these reasons."""
        found = {
            c.id for _, by_id in self._runs for c in by_id.values() if c.reason_kind in reasons
        }
        return {c for c in found if all(r.reason_kind in reasons for _, r in self.results_of(c))}
