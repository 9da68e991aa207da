"""What changed between two sets of results."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass
from operator import attrgetter

from ..basics.editions import edition_of
from ..basics.text import natural
from .case_result import CaseResult, Change, Outcome
from .causes import ReasonKind
from .record import AS_EXPECTED, NO_VERDICT, OF_TOOLCHAIN, UNEXPECTED, NotRun, Results, Run
from .repeats import behaviour, is_one_failure, repeated_refusals, repeats_a_failure
from .standing import Standing, change_between, changed_names
from .tracking import DefectChange, changes_between

# Any other change that is for the worse is a regression.
_KINDS = {
    Change.FIXED: "fixes",
    Change.FEWER_NAMES: "fewer_names",
    Change.REFUSED: "lost_precision",
    Change.EXACT: "gained_precision",
    Change.JUDGED: "now_supported",
    Change.NOT_JUDGED: "now_unsupported",
}
# "new_in_mode" has those of "now_supported" that fail, and that the old run's mode was too early for.
KINDS = ("regressions", *_KINDS.values(), "errors", "added", "removed", "new_in_mode")
_STRICT_KINDS = ("lost_precision", "new_in_mode")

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
    old: Run
    new: Run
    defects: list[DefectChange]
    changes: dict[str, list[Difference]]
    repeats: dict[str, list[Difference]]  # The changes that only repeat one of `changes`.

    def ids(self, kind: str) -> set[str]:
        return {difference.id for difference in self.changes[kind]}


@dataclass(frozen=True)
class Comparison:
    old: Results
    new: Results
    pairs: list[Pair]
    only_old: list[str]
    only_new: list[str]
    lost_modes: list[NotRun]  # The old results have a run in each, and the new ones cannot.
    regained_modes: list[NotRun]
    obstacles: list[str]
    notes: list[str]

    def total(self, kind: str) -> int:
        return sum(len(pair.changes[kind]) for pair in self.pairs)

    def exit_status(self, strict: bool = False) -> int:
        """If `strict`, a new refusal is a regression too, and so is a failure of a newer mode."""
        if self.obstacles or (strict and any(_is_displaced(p.old, p.new) for p in self.pairs)):
            return NO_VERDICT
        kinds = ("regressions", *_STRICT_KINDS) if strict else ("regressions",)
        return UNEXPECTED if self.lost_modes or any(map(self.total, kinds)) else AS_EXPECTED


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
    notes += [
        f"OLD tested a header of your own, but NEW tested the toolchain's: {b.toolchain.header}. "
        "With --strict, that means no verdict"
        for a, b in paired
        if _is_displaced(a, b)
    ]
    is_upgrade = old.release != new.release
    if is_upgrade:
        notes.append("OLD and NEW are from different releases of the suite")
    return Comparison(
        old,
        new,
        pairs=[Pair(a, b, changes_between(a, b), *_changes(a, b, is_upgrade)) for a, b in paired],
        only_old=[run.name for run in only_old],
        only_new=[run.name for run in only_new],
        lost_modes=_modes_lost(old, new, paired),
        regained_modes=_modes_lost(new, old, [(b, a) for a, b in paired]),
        obstacles=list(dict.fromkeys(obstacles)),
        notes=list(dict.fromkeys(notes)),
    )


def _is_displaced(old: Run, new: Run) -> bool:
    """Whether the toolchain's header has taken the place of the user's own."""
    return old.toolchain.origin not in ("", OF_TOOLCHAIN) and new.toolchain.origin == OF_TOOLCHAIN


def _modes_lost(old: Results, new: Results, paired: list[tuple[Run, Run]]) -> list[NotRun]:
    """Returns the modes that `old` ran, and in which the library of `new` does not compile."""
    successors = {(a.toolchain.name, b.toolchain.name) for a, b in paired}
    successors |= {(run.toolchain.name, run.toolchain.name) for run in old.runs}
    return [
        item
        for item in new.not_run
        if item.is_lost
        and any(
            (run.toolchain.name, item.toolchain) in successors
            and run.toolchain.edition == edition_of(item.std)
            for run in old.runs
        )
    ]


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


def _changes(
    old: Run, new: Run, is_upgrade: bool
) -> tuple[dict[str, list[Difference]], dict[str, list[Difference]]]:
    """Returns the cases that changed, by kind: those that count, and those that repeat them."""
    before, after = ({case.id: case for case in run.cases} for run in (old, new))
    is_upgrade = is_upgrade and old.toolchain.edition == new.toolchain.edition
    kinds = {name: _kinds(before.get(name), after.get(name), is_upgrade) for name in after | before}
    both = [(before[n], after[n]) for n in after if kinds[n] and n in before]
    repeated = _repeats(both, repeated_refusals(old.cases) | repeated_refusals(new.cases))
    changes: dict[str, list[Difference]] = {kind: [] for kind in KINDS}
    repeats: dict[str, list[Difference]] = {kind: [] for kind in KINDS}
    for name, case in (after | before).items():
        was, now = before.get(name), after.get(name)
        for kind in kinds[name]:
            names = changed_names(Standing.of(was), Standing.of(now)) if was and now else []
            outcomes = (was and was.outcome, now and now.outcome)
            found = repeats if name in repeated else changes
            found[kind].append(Difference(name, case.paragraph, *outcomes, names))
    return changes, repeats


def _repeats(changed: list[tuple[CaseResult, CaseResult]], refused_again: set[str]) -> set[str]:
    """Returns the ids of the repeats that changed just as their twins did."""
    moves = {now.id: (behaviour(was), behaviour(now)) for was, now in changed}
    twins = {now.id: now.twin or was.twin for was, now in changed}
    # Not every result names its twin. Then any plain case that changed in that way will do.
    nameless = {
        now.id
        for was, now in changed
        if repeats_a_failure(was) or repeats_a_failure(now) or now.id in refused_again
    }
    plain_moves = {move for name, move in moves.items() if not twins[name] and name not in nameless}
    as_twin = {name for name, twin in twins.items() if twin and moves.get(twin) == moves[name]}
    return as_twin | {name for name in nameless if not twins[name] and moves[name] in plain_moves}


def _kinds(was: CaseResult | None, now: CaseResult | None, is_upgrade: bool) -> list[str]:
    if was and now and was.outcome is now.outcome is Outcome.PASS:  # As nearly all cases are.
        return []
    if any(each and each.outcome is Outcome.ERROR for each in (was, now)):
        return ["errors"]
    if not was or not now:
        return ["added" if now else "removed"]
    if is_one_failure(was, now):
        return []
    if was.reason_kind is ReasonKind.TOO_EARLY and now.outcome is Outcome.FAIL:
        # After an upgrade it is the suite that changed: it now runs the case in this mode.
        return ["now_supported"] if is_upgrade else ["now_supported", "new_in_mode"]
    change = change_between(Standing.of(was), Standing.of(now))
    if change in _KINDS:
        return [_KINDS[change]]
    return ["regressions"] if change.is_worse else []
