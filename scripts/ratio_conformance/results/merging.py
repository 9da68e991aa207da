"""Joining results: the shards of a run, or different runs."""

from collections.abc import Iterable
from dataclasses import replace

from ..basics.errors import NoVerdict
from ..basics.versions import numbers
from .record import Results, Run


def merge(parts: Iterable[Results]) -> Results:
    """Joins the shards of a run. Other runs that share a name are numbered."""
    runs: dict[str, Run] = {}
    latest: dict[str, str] = {}  # What the last run of each name is called here.
    merged = Results([])
    for part in parts:
        merged = replace(merged, release=min(merged.release, part.release, key=numbers))
        merged.requirements.update(part.requirements)
        merged.not_run.extend(item for item in part.not_run if item not in merged.not_run)
        for run in part.runs:
            earlier = runs.get(latest.get(run.name, ""))
            if earlier and _is_a_shard_of(earlier, run):
                runs[earlier.name] = _join_shards(earlier, run, merged)
                continue
            name, number = run.name, 1
            while name in runs:
                number += 1
                name = f"{run.name} ({number})"
            runs[name], latest[run.name] = replace(run, name=name), name
    return replace(merged, runs=list(runs.values()))


def with_source(results: Results, source: str) -> Results:
    return replace(results, runs=[replace(run, source=source) for run in results.runs])


def _is_a_shard_of(earlier: Run, run: Run) -> bool:
    """After a run that has all its shards, only one of them again is no new run."""
    a, b = earlier.selection, run.selection
    is_repeated = a.plan == b.plan and bool(b.shard_problems)
    return bool(a.shard_count and b.shard_count) and (bool(a.shard_problems) or is_repeated)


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
