"""Bringing a list's ceilings on refusals into line with a run."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from ..cases.model import Kind
from ..cases.suite import Suite
from ..results.record import Description, Outcome, Run
from . import conditions
from .lists import Entry

# The _v forms double what there is to refuse, so a count without them holds only here.
_WITHOUT_VARIABLES = ("c++11", "c++14")


def revised(table: Entry, runs: list[Run], suite: Suite, only_fixes: bool) -> Entry:
    """`runs` are those that the table holds for."""
    is_early = bool(table.editions) and set(table.editions) <= set(_WITHOUT_VARIABLES)
    ceilings = dict(table.ceilings)
    if is_early or any(run.toolchain.edition not in _WITHOUT_VARIABLES for run in runs):
        ceilings |= _most_refused(runs, suite)
    if only_fixes:
        ceilings = {file: min(ceiling, ceilings[file]) for file, ceiling in table.ceilings.items()}
    return replace(table, ceilings=ceilings)


def new_tables(runs: list[Run], suite: Suite, name_library: bool) -> list[Entry]:
    """One for all the toolchains that refuse alike."""
    by_toolchain = defaultdict(list)
    for run in runs:
        by_toolchain[run.toolchain.name].append(run)
    alike: dict[tuple[tuple[str, int], ...], list[Description]] = defaultdict(list)
    for each in by_toolchain.values():
        alike[tuple(_most_refused(each, suite).items())] += [run.toolchain for run in each]
    tables: list[Entry] = []
    for ceilings, inside in alike.items():
        outside = [run.toolchain for run in runs if run.toolchain not in inside]
        is_early = all(toolchain.edition in _WITHOUT_VARIABLES for toolchain in inside)
        for table in conditions.entries_for(
            conditions.telling(inside, outside, name_library) or (), Entry()
        ):
            editions = table.editions or (_WITHOUT_VARIABLES if is_early else ())
            tables += (
                [replace(table, ceilings=dict(ceilings), editions=editions)] if ceilings else []
            )
    return tables


def _most_refused(runs: list[Run], suite: Suite) -> dict[str, int]:
    """For each file that was run whole."""
    sizes = {file.stem: file.size for file in suite.files() if file.kind is Kind.REFUSABLE}
    most: dict[str, int] = {}
    for run in runs:
        outcomes = defaultdict(list)
        for case in run.cases:
            outcomes[case.file].append(case.outcome)
        for file, size in sizes.items():
            found = outcomes[file]
            if (
                len(found) == size
                and Outcome.ERROR not in found
                and set(found) != {Outcome.UNSUPPORTED}
            ):
                most[file] = max(most.get(file, 0), found.count(Outcome.REFUSED))
    return {file: most[file] for file in sizes if file in most}
