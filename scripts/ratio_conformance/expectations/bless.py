"""Bringing an expected-failures file into line with a run.

An entry stands for a set of (case, cell), where a cell is one combination of its conditions.
Blessing takes out what the run saw pass, adds what it saw fail, and touches nothing else.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from ..basics.editions import EDITIONS
from ..basics.errors import NoVerdict
from ..basics.files import parse_toml, read_text, replace_file
from ..basics.versions import numbers
from ..cases.suite import Suite
from ..results.record import CaseResult, Outcome, Results, Run
from . import lists, rewriting
from .lists import Entry

_NEW_FILE = f"# Known violations of [ratio]. Edit the reasons freely.\nformat = {lists.FORMAT}\n"


class Cell(NamedTuple):
    """An empty field stands for any value."""

    library: str
    version: str
    toolchain: str
    edition: str

    def holds(self, like: Entry, runs: list[Run]) -> bool:
        """For any of the runs, in a list such as the one that has `like`."""
        return any(_entry_for([self], like).applies_to(run.toolchain) for run in runs)


@dataclass(frozen=True)
class Blessing:
    text: str
    added: int
    removed: int


def bless_file(path: Path, results: Results, suite: Suite) -> Blessing:
    source, encoding = read_text(path) if path.exists() else ("", "utf-8")
    blessing = bless(path, source.replace("\r\n", "\n"), results, suite)
    if blessing.text != source.replace("\r\n", "\n"):
        text = blessing.text.replace("\n", "\r\n") if "\r\n" in source else blessing.text
        replace_file(path, [text.encode(encoding)])
    return blessing


def bless(path: Path, source: str, results: Results, suite: Suite) -> Blessing:
    source = source if source.strip() else _NEW_FILE
    document = parse_toml(path, source, lists.FORMAT)
    entries = lists.read_entries(document, suite)
    head, *blocks = rewriting.split(source)
    if len(blocks) != len(entries):
        raise NoVerdict(f"{path}: to be blessed, each entry must be a [[failure]] table.")
    blank = Entry(frozenset(), "", format=document.values.get("format", 1))
    seen = _Observations(results, suite)

    text, removed, kept = head, 0, []
    for entry, block in zip(entries, blocks):
        remaining = seen.without_fixed(entry)
        removed += len(entry.cases) - sum(len(e.cases) for e in remaining if _same_cells(e, entry))
        kept += remaining
        text += rewriting.rewrite(block, entry, remaining, suite)
    new = seen.unlisted(kept, entries, blank)
    for entry in new:
        text = text.rstrip("\n") + "\n\n" + rewriting.as_table(entry)
    return Blessing(text, len({case for entry in new for case in entry.cases}), removed)


def _cells_of(run: Run, like: Entry) -> list[Cell]:
    """Ways to speak of the run, from the widest to the narrowest."""
    t = run.toolchain
    wide = Cell(t.library, t.library_version, "", t.edition)
    release = ".".join(map(str, numbers(t.library_release)))
    finer = [wide._replace(version=release)] if release and like.format > 1 else []
    return [wide, *finer, wide._replace(toolchain=t.name)]


def _entry_for(cells: list[Cell], like: Entry) -> Entry:
    libraries, versions, toolchains, editions = (
        tuple(dict.fromkeys(filter(None, values))) for values in zip(*cells)
    )
    return replace(
        like,
        library="".join(libraries),
        versions=versions,
        toolchains=toolchains,
        editions=editions,
    )


def _same_cells(a: Entry, b: Entry) -> bool:
    return replace(a, cases=b.cases) == b


class _Observations:
    def __init__(self, results: Results, suite: Suite) -> None:
        self.results = results
        self.suite = suite
        self.passing: dict[str, list[Run]] = defaultdict(list)
        self.failing: dict[str, list[tuple[Run, CaseResult]]] = defaultdict(list)
        for run in results.runs:
            for case in run.cases:
                if case.outcome is Outcome.FAIL:
                    if not suite.matching(case.id):
                        raise NoVerdict(f"the results name a case that the suite lacks: {case.id}.")
                    self.failing[case.id].append((run, case))
                elif case.outcome in (Outcome.PASS, Outcome.REFUSED):
                    self.passing[case.id].append(run)

    def without_fixed(self, entry: Entry) -> list[Entry]:
        """What is left of the entry: first the cases that keep all of its conditions, if any."""
        whole, narrowed = set(), {}
        for case in sorted(entry.cases):
            fixed = [run for run in self.passing[case] if entry.applies_to(run.toolchain)]
            if not fixed:
                whole.add(case)
                continue
            since = found[1].since if (found := self.suite.find(case)) else EDITIONS[0]
            editions = entry.editions or [e for e in EDITIONS if e >= since]
            conditions = (
                [entry.library],
                entry.versions or [""],
                entry.toolchains or [""],
                editions,
            )
            cells = itertools.starmap(Cell, itertools.product(*conditions))
            narrowed[case] = frozenset(cell for cell in cells if not cell.holds(entry, fixed))
        unchanged = [replace(entry, cases=frozenset(whole))] if whole else []
        return unchanged + list(_entries(narrowed, entry))

    def unlisted(self, kept: list[Entry], original: list[Entry], blank: Entry) -> list[Entry]:
        """Entries for the failures that `kept` does not cover."""
        cells: dict[Entry, dict[str, frozenset[Cell]]] = defaultdict(lambda: defaultdict(frozenset))
        for name, failures in self.failing.items():
            for run, case in failures:
                if _covering(kept, name, run):
                    continue
                # Narrow it only as far as it takes to tell this run from one that passes.
                telling = (
                    c for c in _cells_of(run, blank) if not c.holds(blank, self.passing[name])
                )
                if not (cell := next(telling, None)):
                    raise NoVerdict(f"{name} both fails and passes in runs named '{run.name}'.")
                cells[self._explanation(case, _covering(original, name, run))][name] |= {cell}
        return [entry for like, cases in cells.items() for entry in _entries(cases, like)]

    def _explanation(self, case: CaseResult, earlier: Entry | None) -> Entry:
        if earlier:
            return Entry(frozenset(), earlier.reason, earlier.upstream)
        requirement = self.results.requirement_of(case)
        default = f"Violates {requirement.citation}. {requirement.text}".strip()
        return Entry(frozenset(), case.entry_reason or default, case.entry_upstream)


def _covering(entries: list[Entry], case: str, run: Run) -> Entry | None:
    return next((e for e in entries if case in e.cases and e.applies_to(run.toolchain)), None)


def _entries(cells_by_case: Mapping[str, frozenset[Cell]], like: Entry) -> Iterator[Entry]:
    """A few entries that together stand for exactly these cases and cells."""
    cases_by_cells = defaultdict(set)
    for case, cells in cells_by_case.items():
        cases_by_cells[cells].add(case)
    for cells, cases in cases_by_cells.items():
        editions = defaultdict(list)
        for cell in sorted(cells):
            editions[cell.library, cell.version, cell.toolchain].append(cell.edition)
        versions = defaultdict(list)
        for (library, version, toolchain), modes in editions.items():
            versions[library, toolchain, tuple(modes), bool(version)].append(version)
        for (library, toolchain, same_modes, _), listed in versions.items():
            yield replace(
                like,
                cases=frozenset(cases),
                library=library,
                versions=tuple(filter(None, listed)),
                editions=tuple(filter(None, same_modes)),
                toolchains=(toolchain,) if toolchain else (),
            )
