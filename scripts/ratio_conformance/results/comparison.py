"""What changed between two sets of results."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass
from operator import attrgetter

from ..basics.text import natural
from .case_result import CaseResult, Change, Outcome
from .causes import ReasonKind
from .record import AS_EXPECTED, NO_VERDICT, UNEXPECTED, Results, Run
from .standing import Standing, change_between, changed_names

CHANGES = {
    "regressions": "Regressions",
    "fixes": "Fixes",
    "fewer_names": "Failing for fewer names",
    "lost_precision": "New refusals (was exact, is refused)",
    "gained_precision": "Refused no longer (was refused, is exact)",
    "now_supported": "No longer unsupported",
    "now_unsupported": "Now unsupported",
    "errors": "Errors",
    "added": "Cases that only NEW has",
    "removed": "Cases that only OLD has",
}
_KINDS = {
    Change.NONE: "",
    **dict.fromkeys((Change.FAILS, Change.MORE_NAMES, Change.LOST), "regressions"),
    Change.FIXED: "fixes",
    Change.FEWER_NAMES: "fewer_names",
    Change.REFUSED: "lost_precision",
    Change.EXACT: "gained_precision",
    Change.JUDGED: "now_supported",
    Change.NOT_JUDGED: "now_unsupported",
}

# What runs with different names must share to be paired, from the most alike to the least.
_LIKENESS = (
    "compiler compiler_version library library_version target std",
    "compiler library library_version target edition",
    "compiler compiler_version library target edition",
    "compiler library target edition",
    "library target edition",
)


@dataclass(frozen=True)
class Difference:
    id: str
    paragraph: str
    old: Outcome | None
    new: Outcome | None
    names: list[str]  # Those that began or ceased to fail, if the case stands for many.


@dataclass(frozen=True)
class Pair:
    old: str
    new: str
    changes: dict[str, list[Difference]]


@dataclass(frozen=True)
class Comparison:
    pairs: list[Pair]
    only_old: list[str]
    only_new: list[str]
    obstacles: list[str]
    notes: list[str]

    def total(self, kind: str) -> int:
        return sum(len(pair.changes[kind]) for pair in self.pairs)

    def exit_status(self, strict: bool = False) -> int:
        """If `strict`, a new refusal is a regression too."""
        if self.obstacles:
            return NO_VERDICT
        regressions = self.total("regressions") or (strict and self.total("lost_precision"))
        return UNEXPECTED if regressions else AS_EXPECTED


def compare(old: Results, new: Results) -> Comparison:
    paired, only_old, only_new = _pair(old.runs, new.runs)
    obstacles, notes = [], []
    for side, results in (("OLD", old), ("NEW", new)):
        obstacles += [f"{side}: {obstacle}" for obstacle in results.obstacles()]
        for run in results.runs:
            notes += [f"{side} is partial: {gap}" for gap in run.selection.gaps]
            if run.selection.stopped:
                obstacles.append(f"{side}: the run did not reach its end")
    if not any({c.id for c in a.cases} & {c.id for c in b.cases} for a, b in paired):
        obstacles.append("no run in OLD has a counterpart with the same cases in NEW")
    return Comparison(
        [Pair(a.name, b.name, _changes(a, b, old.release != new.release)) for a, b in paired],
        [run.name for run in only_old],
        [run.name for run in only_new],
        list(dict.fromkeys(obstacles)),
        list(dict.fromkeys(notes)),
    )


def _pair(old: list[Run], new: list[Run]) -> tuple[list[tuple[Run, Run]], list[Run], list[Run]]:
    if len(old) == len(new) == 1:
        return [(old[0], new[0])], [], []
    pairs: list[tuple[Run, Run]] = []
    places = {id(run): place for place, run in enumerate(new)}
    likenesses = [attrgetter("name")]
    likenesses += [attrgetter(*(f"toolchain.{key}" for key in keys.split())) for keys in _LIKENESS]
    if all(len({run.toolchain.name for run in side}) == 1 for side in (old, new)):
        likenesses.append(attrgetter("toolchain.edition"))  # One toolchain against another.
    for likeness in likenesses:
        groups: dict[Hashable, tuple[list[Run], list[Run]]] = defaultdict(lambda: ([], []))
        for side, runs in enumerate((old, new)):
            for run in sorted(runs, key=_age, reverse=True):
                groups[likeness(run)][side].append(run)
        pairs += [pair for olds, news in groups.values() for pair in zip(olds, news)]
        old = [run for run in old if all(run is not pair[0] for pair in pairs)]
        new = [run for run in new if all(run is not pair[1] for pair in pairs)]
    return sorted(pairs, key=lambda pair: places[id(pair[1])]), old, new


def _age(run: Run) -> list[list[tuple[int, str]]]:
    return [natural(run.toolchain.finest_version), natural(run.toolchain.compiler_version)]


def _changes(old: Run, new: Run, is_upgrade: bool) -> dict[str, list[Difference]]:
    changes: dict[str, list[Difference]] = {kind: [] for kind in CHANGES}
    before, after = ({case.id: case for case in run.cases} for run in (old, new))
    is_upgrade = is_upgrade and old.toolchain.edition == new.toolchain.edition
    for name, case in (after | before).items():
        was, now = before.get(name), after.get(name)
        if (
            was
            and now
            and (was.outcome, was.names) == (now.outcome, now.names)
            and now.outcome is not Outcome.ERROR
        ):
            continue
        if kind := _kind(was, now, is_upgrade):
            names = changed_names(Standing.of(was), Standing.of(now)) if was and now else []
            outcomes = (was and was.outcome, now and now.outcome)
            changes[kind].append(Difference(name, case.paragraph, *outcomes, names))
    return changes


def _kind(was: CaseResult | None, now: CaseResult | None, is_upgrade: bool) -> str:
    if any(each and each.outcome is Outcome.ERROR for each in (was, now)):
        return "errors"
    if not was or not now:
        return "added" if now else "removed"
    if (
        is_upgrade
        and was.reason_kind is ReasonKind.TOO_EARLY
        and now.outcome is not Outcome.UNSUPPORTED
    ):
        return "now_supported"  # It is the suite that changed: it now runs the case in this mode.
    return _KINDS[change_between(Standing.of(was), Standing.of(now))]
