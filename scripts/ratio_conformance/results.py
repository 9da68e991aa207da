"""What a run found, and the two questions asked of it: does it conform, and did anything change?"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from .cases.model import Requirement
from .errors import NoVerdict
from .toolchain.configuration import Description, NotRun
from .verdict import Outcome

AS_EXPECTED, UNEXPECTED, NO_VERDICT = 0, 1, 2
FAIL_FAST, INTERRUPTED = "fail-fast", "interrupted"


class CaseResult(NamedTuple):
    id: str
    paragraph: str
    outcome: Outcome
    expected: bool
    requirement: str = ""
    kind: str = ""
    reason: str = ""
    statement: str = ""
    diagnostics: str = ""
    program: str = ""
    command: str = ""
    entry: str = ""
    entry_reason: str = ""
    entry_upstream: str = ""
    similar_entry: str = ""


@dataclass(frozen=True)
class Selection:
    """How a run falls short of the whole suite, if it does."""

    filter: str = ""
    stopped: str = ""
    shards: list[int] = field(default_factory=list)
    shard_count: int = 0
    plan: str = ""  # Shards fit together only if they divided the same list of tests.

    @property
    def shard_problems(self) -> list[str]:
        counts = Counter(self.shards)
        missing = [i for i in range(1, self.shard_count + 1) if not counts[i]]
        repeated = [i for i in sorted(counts) if counts[i] > 1]
        return [
            f"shard {', '.join(map(str, shards))} of {self.shard_count} is {state}"
            for shards, state in ((missing, "missing"), (repeated, "repeated"))
            if shards
        ]

    @property
    def gaps(self) -> list[str]:
        stopped = {"": [], FAIL_FAST: ["stopped at the first unexpected result"]}
        filtered = [f"filtered by '{self.filter}'"] if self.filter else []
        return filtered + stopped.get(self.stopped, [self.stopped]) + self.shard_problems


@dataclass(frozen=True)
class Run:
    name: str
    cases: list[CaseResult]
    toolchain: Description = field(default_factory=Description)
    selection: Selection = field(default_factory=Selection)


@dataclass(frozen=True)
class Results:
    runs: list[Run]
    requirements: dict[str, Requirement] = field(default_factory=dict)
    not_run: list[NotRun] = field(default_factory=list)

    def requirement_of(self, case: CaseResult) -> Requirement:
        return self.requirements.get(case.requirement) or Requirement("", case.paragraph, "")

    def in_order(self, cases: Iterable[CaseResult]) -> list[CaseResult]:
        """The order does not depend on scheduling or on shards."""
        ranks = {key: rank for rank, key in enumerate(self.requirements)}
        return sorted(cases, key=lambda case: (ranks.get(case.requirement, len(ranks)), case.id))

    @property
    def complete(self) -> bool:
        return not self.obstacles() and not any(run.selection.gaps for run in self.runs)

    def obstacles(self, one_shard: bool = False) -> list[str]:
        """Why there is no verdict. With `one_shard`, the other shards are not expected here."""
        found = [f"{item.name} could not be run" for item in self.not_run if item.error]
        if not any(run.cases for run in self.runs):
            found.append("no test was run")
        errors = sum(case.outcome is Outcome.ERROR for run in self.runs for case in run.cases)
        if errors:
            found.append(f"{count(errors, 'case')} ended in an error")
        for run in self.runs:
            if run.selection.stopped not in ("", FAIL_FAST):
                found.append(f"the run was {run.selection.stopped}")
            if not one_shard:
                found += run.selection.shard_problems
        return list(dict.fromkeys(found))

    def exit_status(self, one_shard: bool = False) -> int:
        if self.obstacles(one_shard):
            return NO_VERDICT
        expected = all(case.expected for run in self.runs for case in run.cases)
        return AS_EXPECTED if expected else UNEXPECTED


def count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def merge(parts: Iterable[Results]) -> Results:
    """Joins the shards of a run. Other runs that share a name are numbered."""
    runs: dict[str, Run] = {}
    merged = Results([])
    for part in parts:
        merged.requirements.update(part.requirements)
        merged.not_run.extend(item for item in part.not_run if item not in merged.not_run)
        for run in part.runs:
            earlier = runs.get(run.name)
            if earlier and earlier.selection.shard_count and run.selection.shard_count:
                runs[run.name] = _join_shards(earlier, run, merged)
                continue
            name, number = run.name, 1
            while name in runs:
                number += 1
                name = f"{run.name} ({number})"
            runs[name] = replace(run, name=name)
    return replace(merged, runs=list(runs.values()))


def _join_shards(first: Run, second: Run, results: Results) -> Run:
    a, b = first.selection, second.selection
    if (a.shard_count, a.plan) != (b.shard_count, b.plan):
        raise NoVerdict(
            f"the shards of '{first.name}' do not fit together: they come from runs with a "
            "different number of shards, filter, toolchain, header, flags, expected failures or "
            "release of the suite."
        )
    # Where a shard is repeated, its unexpected results must not be the ones to go.
    by_id = {case.id: case for case in first.cases}
    by_id |= {case.id: case for case in second.cases if case.id not in by_id or not case.expected}
    selection = replace(a, shards=sorted(a.shards + b.shards), stopped=max(a.stopped, b.stopped))
    return replace(first, cases=results.in_order(by_id.values()), selection=selection)
