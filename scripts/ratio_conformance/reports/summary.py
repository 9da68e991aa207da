"""The counts and the sentences that every report shares."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Container, Iterable

from ..basics.text import count, natural, some
from ..basics.versions import is_later, numbers
from ..cases.model import Kind, Requirement
from ..results.case_result import CaseResult, Change, Outcome
from ..results.causes import ReasonKind
from ..results.record import Results, Run
from ..results.repeats import repeated_refusals
from . import problems
from .problems import News

PRECISION = "Exact despite overflow"
REFUSED_MEANS = (
    "the library rejects a computation that overflows on the way to its result. "
    "The standard allows that."
)
M_MEANS = "INTMAX_MAX, in the examples."
UNSUPPORTED_MEANS = (
    "the case does not apply to this mode or library, could not be tested here, "
    "or only repeats a failure."
)

_UNJUDGED_SHOWN = 4
# What a list cannot record if it is for an earlier release than this one.
_BLIND_BEFORE = {
    "1.3.0": ["a new refusal", "a lost case"],
    "1.4.0": ["a lost mode", "a swapped header", "a rejection turned wrong value"],
}
_IMPROVEMENTS = {
    Change.EXACT: "listed as refused, now exact",
    Change.FEWER_NAMES: "failing for fewer names than listed",
    Change.JUDGED: "listed as untested, now tested",
}


class Tally:
    def __init__(self, cases: Iterable[CaseResult], repeated: Container[str] = ()) -> None:
        """`repeated` has the refusals that only repeat one of another row."""
        self.cases = list(cases)
        self.repeated = repeated
        self.shown = Counter(map(self.shown_as, self.cases))
        self.outcomes = Counter(case.outcome for case in self.cases)
        self.unexpected = sum(not case.expected for case in self.cases)

    def __getitem__(self, outcome: Outcome) -> int:
        return self.outcomes[outcome]

    def shown_as(self, case: CaseResult) -> Outcome:
        """Returns the outcome for a grid, where a repeated refusal is nothing wrong with this row."""
        return Outcome.PASS if case.id in self.repeated else case.outcome

    @property
    def worst(self) -> Outcome | None:
        order = (Outcome.ERROR, Outcome.FAIL, Outcome.REFUSED, Outcome.PASS, Outcome.UNSUPPORTED)
        return next((outcome for outcome in order if self.shown[outcome]), None)

    @property
    def state(self) -> str:
        """A few characters for a grid."""
        worst = self.worst
        if worst is None or worst in (Outcome.PASS, Outcome.UNSUPPORTED):
            word = {None: "", Outcome.PASS: "ok", Outcome.UNSUPPORTED: "n/a"}[worst]
        else:
            word = f"{self.shown[worst]} {worst.value}"
        return word + ("!" if self.unexpected else "")


def rows(results: Results, run: Run) -> dict[str, Tally]:
    """A tally for each row of the report."""
    by_requirement = defaultdict(list)
    for case in run.cases:
        by_requirement[case.requirement, case.paragraph].append(case)
    by_row: dict[str, list[CaseResult]] = defaultdict(list)
    for cases in by_requirement.values():
        by_row[results.requirement_of(cases[0]).row_name] += cases
    repeated = repeated_refusals(run.cases)
    return {name: Tally(cases, repeated) for name, cases in by_row.items()}


def row_headings(results: Results, tallies: list[dict[str, Tally]]) -> dict[str, Requirement]:
    """The rows that any run has, in order, each with a requirement that has its title and link."""
    present = {
        name: results.requirement_of(t.cases[0]) for run in tallies for name, t in run.items()
    }
    ordered = {r.row_name: r for r in results.requirements.values() if r.row_name in present}
    return ordered | present


def identity(run: Run) -> str:
    t = run.toolchain
    if not t.compiler:
        return run.name
    label = f"{t.label}: " if t.label and t.label != t.library_name else ""
    return f"{label}{t.library_name} with {t.compiler} {t.compiler_version}, {t.std}, {t.target}"


def libraries(runs: list[Run]) -> list[str]:
    return sorted({run.toolchain.library_name for run in runs}, key=natural)


def precision(run: Run) -> str:
    """Returns how many of the cases that may be refused are exact, if any was judged."""
    tally = Tally(c for c in run.cases if c.kind == Kind.REFUSABLE and not c.is_repeat)
    exact = tally[Outcome.PASS]
    judged = exact + tally[Outcome.REFUSED] + tally[Outcome.FAIL]
    return f"{exact} of {judged} ({exact * 100 // judged}%)" if judged else ""


def gate(results: Results, one_shard: bool = False) -> str:
    if obstacles := results.obstacles(one_shard):
        return f"NO VERDICT: {'; '.join(obstacles)}"
    unexpected = problems.find(results)
    found = Counter(problem.news for problem in unexpected)
    changes = [count(found[News.VIOLATION], "new defect")] if found[News.VIOLATION] else []
    excess = {
        (r.name, c.file): c.over_ceiling for r in results.runs for c in r.cases if c.over_ceiling
    }
    refused = [c for c in _changed(results, Change.REFUSED) if not c.over_ceiling]
    if refusals := sum(excess.values()) + len(refused):
        changes.append(count(refusals, "new refusal"))
    if lost := sum(len(problem.cases) for problem in unexpected if problem.news is News.LOSS):
        changes.append(f"{count(lost, 'case')} no longer tested")
    if modes := dict.fromkeys(item.std for item in results.not_run if not item.expected):
        changes.append(f"the library no longer compiles in {', '.join(modes)}")
    if found[News.FIX]:
        changes.append(f"{count(found[News.FIX], 'listed defect')} fixed, wholly or in part")
    verdict = f"FAILED: {', '.join(changes)}" if changes else "passed: nothing unexpected"
    gaps = dict.fromkeys(gap for run in results.runs for gap in run.selection.gaps)
    partial = f" (PARTIAL run: {'; '.join(gaps)})" if gaps else ""
    return verdict + _age_of_list(results) + _not_judged(results) + partial


def _not_judged(results: Results) -> str:
    """Names what the toolchain was unable to judge, and the listed modes and headers that it lacks."""
    modes = [item.std for item in results.not_run if item.is_listed and not item.is_lost]
    builds, headers = [], []
    for case in (case for run in results.runs for case in run.cases):
        if case.reason_kind is ReasonKind.UNABLE:
            builds.append(case.untested or case.file)
        elif case.change is Change.NOT_JUDGED:
            headers.append(case.untested or "other headers")
    names = dict.fromkeys([*builds, *modes, *headers])
    shown = max(_UNJUDGED_SHOWN, len({*builds, *modes}))  # Only headers can be many.
    return f" (not judged: {some(names, shown)})" if names else ""


def _age_of_list(results: Results) -> str:
    releases = [run.list_release for run in results.runs if run.list_release]
    if not releases:
        return ""
    cases = (case for run in results.runs for case in run.cases)
    excused = Counter({c.id: c.outcome for c in cases if c.expected and c.newer_than_list}.values())
    refusals = (
        f" and {count(excused[Outcome.REFUSED], 'refusal')}" if excused[Outcome.REFUSED] else ""
    )
    oldest = min(releases, key=numbers)
    unseen = [x for first, each in _BLIND_BEFORE.items() if is_later(first, oldest) for x in each]
    blind = f"it may miss {', '.join(unseen[:-1])} or {unseen[-1]}; " if unseen else ""
    return (
        f" (OLD list, for release {oldest}: "
        f"{count(excused[Outcome.FAIL], 'failure')}{refusals} excused as newer than the list; "
        f"{blind}bless a whole run to update it)"
    )


def improvements(results: Results) -> str:
    """Says what is better than the list has it, and leaves the gate green. Empty if nothing is."""
    parts = []
    for change, words in _IMPROVEMENTS.items():
        if cases := _changed(results, change):
            parts.append(f"{count(len(cases), 'case')} {words} ({some((c.id for c in cases), 1)})")
    return f"{'; '.join(parts)}. Lock that in with bless --only-fixes." if parts else ""


def _changed(results: Results, change: Change) -> list[CaseResult]:
    found = {c.id: c for run in results.runs for c in run.cases if c.change is change}
    return list(found.values())
