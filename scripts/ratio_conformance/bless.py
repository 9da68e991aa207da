"""Bringing an expected-failures file into line with a run.

An entry stands for a set of (case, cell), where a cell is one combination of its conditions.
Blessing takes out what the run saw pass, adds what it saw fail, and touches nothing else.
"""

import itertools
import re
import tomllib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import tomlkit

from . import expectations
from .editions import EDITIONS
from .errors import NoVerdict
from .expectations import Entry
from .files import MAX_TOML_BYTES, parse_toml, read_text, replace_file
from .results import CaseResult, Results, Run
from .verdict import Outcome

_NEW_FILE = (
    f"# Known violations of [ratio]. Edit the reasons freely.\nformat = {expectations.FORMAT}\n"
)
_HEADER = re.compile(r"""^[ \t]*\[\[[ \t]*["']?failure["']?[ \t]*\]\]""", re.MULTILINE)


class Cell(NamedTuple):
    """An empty field stands for any value."""

    library: str
    version: str
    toolchain: str
    edition: str

    def holds(self, run: Run) -> bool:
        return all(ours in ("", theirs) for ours, theirs in zip(self, _cell_of(run), strict=True))


@dataclass(frozen=True)
class Blessing:
    text: str
    added: int
    removed: int


def bless_file(path: Path, results: Results, first_editions: Mapping[str, str]) -> Blessing:
    """`first_editions` has every case of the suite, with the first edition that it applies to."""
    source, encoding = read_text(path, MAX_TOML_BYTES) if path.exists() else ("", "utf-8")
    blessing = bless(path, source.replace("\r\n", "\n"), results, first_editions)
    if blessing.text != source.replace("\r\n", "\n"):
        text = blessing.text.replace("\n", "\r\n") if "\r\n" in source else blessing.text
        replace_file(path, text.encode(encoding))
    return blessing


def bless(path: Path, source: str, results: Results, first_editions: Mapping[str, str]) -> Blessing:
    source = source if source.strip() else _NEW_FILE
    document = parse_toml(path, source, expectations.FORMAT)
    entries = expectations.read_entries(document, first_editions)
    head, *blocks = _split(source)
    if len(blocks) != len(entries):
        raise NoVerdict(f"{path}: to be blessed, each entry must be a [[failure]] table.")
    seen = _Observations(results, first_editions)

    text, removed, kept = head, 0, []
    for entry, block in zip(entries, blocks, strict=True):
        remaining = seen.without_fixed(entry)
        removed += len(entry.cases) - sum(len(e.cases) for e in remaining if _same_cells(e, entry))
        kept += remaining
        text += _rewrite(block, entry, remaining)
    new = seen.unlisted(kept, entries)
    for entry in new:
        text = text.rstrip("\n") + "\n\n" + _table(entry)
    return Blessing(text, len({case for entry in new for case in entry.cases}), removed)


def _cell_of(run: Run) -> Cell:
    t = run.toolchain
    return Cell(t.library, t.library_version, t.name, t.edition)


def _same_cells(a: Entry, b: Entry) -> bool:
    return replace(a, cases=b.cases) == b


class _Observations:
    def __init__(self, results: Results, first_editions: Mapping[str, str]) -> None:
        self.results = results
        self.first_editions = first_editions
        self.passing: dict[str, list[Run]] = defaultdict(list)
        self.failing: dict[str, list[tuple[Run, CaseResult]]] = defaultdict(list)
        for run in results.runs:
            for case in run.cases:
                if case.outcome is Outcome.FAIL:
                    if case.id not in first_editions:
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
            editions = entry.editions or [e for e in EDITIONS if e >= self.first_editions[case]]
            conditions = (
                [entry.library],
                entry.versions or [""],
                entry.toolchains or [""],
                editions,
            )
            cells = itertools.starmap(Cell, itertools.product(*conditions))
            narrowed[case] = frozenset(cell for cell in cells if not any(map(cell.holds, fixed)))
        unchanged = [replace(entry, cases=frozenset(whole))] if whole else []
        return unchanged + list(_entries(narrowed, entry))

    def unlisted(self, kept: list[Entry], original: list[Entry]) -> list[Entry]:
        """Entries for the failures that `kept` does not cover."""
        cells: dict[Entry, dict[str, frozenset[Cell]]] = defaultdict(lambda: defaultdict(frozenset))
        for name, failures in self.failing.items():
            for run, case in failures:
                if _covering(kept, name, run):
                    continue
                cell = _cell_of(run)
                # Name the toolchain only where nothing else tells this run from one that passes.
                if not any(map(cell._replace(toolchain="").holds, self.passing[name])):
                    cell = cell._replace(toolchain="")
                elif any(map(cell.holds, self.passing[name])):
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
        for (library, toolchain, same_modes, _), numbers in versions.items():
            yield replace(
                like,
                cases=frozenset(cases),
                library=library,
                versions=tuple(filter(None, numbers)),
                editions=tuple(filter(None, same_modes)),
                toolchains=(toolchain,) if toolchain else (),
            )


def _split(source: str) -> list[str]:
    """The text before the first entry, then each entry with what follows it."""
    pieces, start = [], 0
    for header in _HEADER.finditer(source):
        if _parse(source[start : header.start()]) is not None:  # Else it is inside a string.
            pieces.append(source[start : header.start()])
            start = header.start()
    return [*pieces, source[start:]]


def _parse(text: str) -> dict[str, Any] | None:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return None


def _rewrite(block: str, entry: Entry, remaining: list[Entry]) -> str:
    if remaining == [entry]:
        return block
    # Comments after the last key introduce the next entry, so they outlive this one.
    lines = block.splitlines(keepends=True)
    end = len(lines)
    while lines[end - 1].lstrip()[:1] in ("", "#") and _parse("".join(lines[: end - 1])):
        end -= 1
    body, tail = "".join(lines[:end]).rstrip("\n") + "\n", "".join(lines[end:])
    if not remaining:
        return tail
    document = tomlkit.parse(body)
    table: Any = document["failure"][0]
    first, *others = remaining
    _keep_cases(table, entry.cases, first.cases)
    before = _conditions(entry)
    for key, value in _conditions(first).items():
        if value != before[key]:
            table[key] = value
    return "\n".join([tomlkit.dumps(document), *map(_table, others)]) + tail


def _keep_cases(table: Any, before: frozenset[str], after: frozenset[str]) -> None:
    """A pattern stays if all that it matches stays, and is otherwise spelled out."""
    if before == after:
        return
    if isinstance(table["cases"], str):
        table["cases"] = [str(table["cases"])]
    patterns = table["cases"]
    for i in reversed(range(len(patterns))):
        matched = set(expectations.matching(patterns[i].strip(), before))
        if not matched <= after:
            del patterns[i]
            for case in sorted(matched & after, reverse=True):
                patterns.insert(i, case)
                patterns.multiline(True)


def _conditions(entry: Entry) -> dict[str, Any]:
    return {
        "library": entry.library,
        "versions": list(entry.versions),
        "std": list(entry.editions),
        "toolchains": list(entry.toolchains),
    }


def _lines(items: Iterable[str]) -> Any:
    return tomlkit.item(sorted(items)).multiline(True)


def _table(entry: Entry) -> str:
    values = {"reason": entry.reason, "upstream": entry.upstream, **_conditions(entry)}
    values["cases"] = _lines(entry.cases)
    text = tomlkit.dumps({key: value for key, value in values.items() if value})
    return "[[failure]]\n" + text
