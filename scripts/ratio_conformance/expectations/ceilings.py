"""Bringing a list's ceilings on refusals into line with a run."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..cases.model import Kind
from ..cases.suite import Suite
from ..results.case_result import Outcome
from ..results.record import Description, Run
from . import conditions
from .lists import Entry

# The _v forms double what there is to refuse, so a count without them holds only here.
_WITHOUT_VARIABLES = ("c++11", "c++14")


class Change(NamedTuple):
    file: str
    old: int | None
    new: int


def changes(before: list[Entry], after: list[Entry]) -> list[Change]:
    return [
        Change(file, was.ceilings.get(file), number)
        for was, now in zip(before, after)
        for file, number in now.ceilings.items()
        if number != was.ceilings.get(file)
    ]


def revised(tables: list[Entry], runs: list[Run], suite: Suite) -> list[Entry]:
    """A count goes to the table that the gate would use, or else to the first that holds."""
    counts: dict[tuple[int, str], list[int]] = defaultdict(list)
    is_enough: set[tuple[int, str]] = set()
    for run in runs:
        holding = [i for i, table in enumerate(tables) if table.applies_to(run.toolchain)]
        for file, number in _most_refused([run], suite).items() if holding else ():
            i = next((i for i in holding if file in tables[i].ceilings), holding[0])
            counts[i, file].append(number)
            if _are_early(tables[i].editions) or not _are_early([run.toolchain.edition]):
                is_enough.add((i, file))
    ceilings = [dict(table.ceilings) for table in tables]
    for (i, file), numbers in counts.items():
        if (i, file) in is_enough:
            ceilings[i][file] = max(numbers)
        elif file in ceilings[i]:
            ceilings[i][file] = max(ceilings[i][file], *numbers)
    return [replace(table, ceilings=each) for table, each in zip(tables, ceilings)]


def lowered(table: Entry, to: Entry) -> Entry:
    least = {file: min(ceiling, to.ceilings[file]) for file, ceiling in table.ceilings.items()}
    return replace(table, ceilings=least)


def new_tables(runs: list[Run], suite: Suite, name_library: bool) -> list[Entry]:
    """One for all the toolchains that refuse alike. A library's last also holds for those to come."""
    groups = sorted(_alike(runs, suite), key=lambda group: sum(group[0].values()))
    tables: list[Entry] = []
    for i, (ceilings, inside) in enumerate(groups):
        libraries = {toolchain.library for toolchain in inside}
        outside = [t for _, later in groups[i + 1 :] for t in later]
        outside += [t for _, earlier in groups[:i] for t in earlier if t.library not in libraries]
        early = _WITHOUT_VARIABLES if _are_early([t.edition for t in inside]) else ()
        cells = conditions.telling(inside, outside, name_library) or ()
        for table in conditions.entries_for(cells, Entry(ceilings=ceilings)):
            tables.append(replace(table, editions=table.editions or early))
    return tables


def _alike(runs: list[Run], suite: Suite) -> list[tuple[dict[str, int], list[Description]]]:
    """A file that only one of two toolchains could run is no difference between them."""
    by_toolchain = defaultdict(list)
    for run in runs:
        by_toolchain[run.toolchain.name].append(run)
    groups: list[tuple[dict[str, int], list[Description]]] = []
    for each in by_toolchain.values():
        if not (ours := _most_refused(each, suite)):
            continue
        group = next((g for g in groups if g[0] | ours == ours | g[0]), None)
        if not group:
            groups.append(group := ({}, []))
        group[0].update(ours)
        group[1].extend(run.toolchain for run in each)
    return groups


def _are_early(editions: Sequence[str]) -> bool:
    return bool(editions) and set(editions) <= set(_WITHOUT_VARIABLES)


def _most_refused(runs: list[Run], suite: Suite) -> dict[str, int]:
    """For each file that was run whole."""
    sizes = {file.stem: len(file.cases) for file in suite.files if file.kind is Kind.REFUSABLE}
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
