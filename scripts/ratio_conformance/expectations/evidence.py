"""What some runs show about each item that a list has, or should have."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..basics.errors import NoVerdict
from ..cases.suite import Suite
from ..results.case_result import CaseResult, Outcome
from ..results.causes import ReasonKind
from ..results.record import Description, Run
from ..results.standing import Manner, Standing
from .entries import Entry, Section, case_of, item, name_of, repeats_its_twin
from .matching import cases_for

_JUDGED = (Outcome.PASS, Outcome.FAIL, Outcome.REFUSED)
LOST_MODE = CaseResult(
    id="",
    paragraph="",
    outcome=Outcome.UNSUPPORTED,
    expected=False,
    reason="The library does not compile in these modes.",
    reason_kind=ReasonKind.LIBRARY_UNABLE,
)


class Sighting(NamedTuple):
    """One result that calls for an item in a list."""

    toolchain: Description
    result: CaseResult


class Evidence:
    """The results of some runs, arranged by the items of a list that they call for."""

    def __init__(
        self,
        runs: list[Run],
        lost_modes: Iterable[Description],
        suite: Suite,
        by_name: bool,
        only_fixes: bool,
        is_listed: Callable[[Description, str], bool],
    ) -> None:
        """With `by_name`, a case that stands for many names is listed for each that fails.

        `is_listed` says whether the list, as it was, has a case as a failure.
        """
        self.suite, self.by_name = suite, by_name
        self._only_fixes, self._is_listed = only_fixes, is_listed
        self._runs = [(run.toolchain, {case.id: case for case in run.cases}) for run in runs]
        # A mode is listed like a case, so it gets a result like one.
        for toolchain, by_id in self._runs:
            by_id[toolchain.std] = CaseResult(toolchain.std, "", Outcome.PASS, True)
        self._runs += [(t, {t.std: LOST_MODE._replace(id=t.std)}) for t in lost_modes]
        self._results_by_run = {id(toolchain): by_id for toolchain, by_id in self._runs}
        self.sightings: dict[Section, dict[str, list[Sighting]]] = {
            section: defaultdict(list) for section in Section
        }
        for run in runs:
            for result in run.cases:
                if result.outcome is not Outcome.PASS:
                    self._note(Sighting(run.toolchain, result))

    def _note(self, sighting: Sighting) -> None:
        result = sighting.result
        if self._repeats_a_listed_failure(sighting):
            return
        if result.outcome is Outcome.FAIL:
            if result.id not in self.suite.cases:
                raise NoVerdict(f"the results name a case that the suite lacks: {result.id}.")
            for each in self.items_of(result):
                self.sightings[Section.FAILURE][each].append(sighting)
        elif result.outcome is Outcome.REFUSED or Standing.of(result).is_lost:
            section = Section.REFUSED if result.outcome is Outcome.REFUSED else Section.UNTESTED
            if result.id in cases_for(section, self.suite):
                self.sightings[section][result.id].append(sighting)

    def _repeats_a_listed_failure(self, sighting: Sighting) -> bool:
        """Whether a case needs no entry, as it fails like its plain twin, which will have one."""
        toolchain, result = sighting
        if not repeats_its_twin(result):
            return False
        twin = self._results_by_run[id(toolchain)].get(result.twin)
        if not twin or twin.outcome not in _JUDGED:
            return self._is_listed(toolchain, result.twin)
        will_be_listed = not self._only_fixes or self._is_listed(toolchain, result.twin)
        return twin.outcome is Outcome.FAIL and will_be_listed

    def items_of(self, failure: CaseResult) -> list[str]:
        names = failure.names.split() if self.by_name else []
        return [item(failure.id, name) for name in names] or [failure.id]

    def results_of(self, case: str) -> list[Sighting]:
        return [
            Sighting(toolchain, by_id[case]) for toolchain, by_id in self._runs if case in by_id
        ]

    def confirming(self, like: Entry, listed: str) -> list[Sighting]:
        """Returns the results that need the item to be listed in such an entry."""
        found = self.results_of(case_of(listed))
        return [each for each in found if self._bears_out(like, listed, each) is True]

    def refuting(self, like: Entry, listed: str) -> list[Description]:
        """Returns the configurations for which such an entry must not list the item."""
        found = self.results_of(case_of(listed))
        return [each.toolchain for each in found if self._bears_out(like, listed, each) is False]

    def _bears_out(self, like: Entry, listed: str, sighting: Sighting) -> bool | None:
        """Whether a result confirms an item. None if the result says nothing either way."""
        section, result = like.section, sighting.result
        if section is not Section.REFUSED and self._repeats_a_listed_failure(sighting):
            return False
        if section is Section.UNTESTED:
            return False if result.outcome in _JUDGED else Standing.of(result).is_lost or None
        if result.outcome not in _JUDGED:
            return None
        if section is Section.REFUSED:
            return result.outcome is Outcome.REFUSED
        if result.outcome is not Outcome.FAIL:
            return False
        if like.rejected and Manner.of(result) is Manner.WRONG_VALUE and not self._only_fixes:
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
