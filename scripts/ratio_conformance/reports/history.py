"""The page's table of defects: a row for each defect, and a column for each release of a library."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from enum import Enum

from ..basics.text import count, natural
from ..results import headlines
from ..results.case_result import CaseResult
from ..results.record import UNIDENTIFIED, Results, Run
from ..results.tracking import Track, Trend, clears, tracks
from .problems import News, Problem

# A case and, if it tries many names, one of them.
_Check = tuple[str, str]


@dataclass
class Column:
    """One release of a library, in one results file."""

    library: str
    title: str
    subtitle: str = ""  # What tells it from the other columns with its title.
    runs: list[Run] = field(default_factory=list)

    @property
    def label(self) -> str:
        return f"{self.title} ({self.subtitle})" if self.subtitle else self.title


class Extent(Enum):
    """How much of a defect a column has. The values are the page's words."""

    WHOLE = "wholly"
    PART = "in part"
    NONE = "no"
    UNTESTED = "not tested"


@dataclass
class Cell:
    failed: set[_Check]
    cleared: set[_Check]  # These were judged, and do not show the defect.
    untested: int
    trends: list[Trend] = field(default_factory=list)  # Since the last column that tested it.

    @property
    def extent(self) -> Extent:
        if self.failed:
            return Extent.PART if self.cleared else Extent.WHOLE
        return Extent.NONE if self.cleared else Extent.UNTESTED

    @property
    def size(self) -> str:
        parts = [count(len({case for case, _ in self.failed}), "case")] if self.failed else []
        if self.untested and self.extent is not Extent.UNTESTED:
            parts.append(f"{self.untested} not tested")
        return ", ".join(parts)


@dataclass(frozen=True)
class Row:
    problem: Problem  # The defect where it is largest.
    variants: dict[str, list[str]]  # Its other headlines, each with the columns that have it.
    links: list[str]
    cells: list[Cell]


def columns(runs: list[Run]) -> list[Column]:
    """Known libraries are ordered by their releases. Otherwise the order is the one given."""
    found: dict[object, Column] = {}
    seen: Counter[object] = Counter()
    for run in runs:
        t = run.toolchain
        title = t.library_name
        if t.library == UNIDENTIFIED:
            title = t.label or run.source or title
        # Results that were merged earlier have lost their sources, and repeat a configuration.
        seen[run.source, title, t.name, t.std] += 1
        key = run.source, title, seen[run.source, title, t.name, t.std]
        found.setdefault(key, Column(t.library, title)).runs.append(run)
    ordered = sorted(found.values(), key=_place)
    for column in ordered:
        column.runs.sort(key=_place_in_column)
        namesakes = [other for other in ordered if other.title == column.title]
        if len(namesakes) > 1:
            place = next(i for i, other in enumerate(namesakes) if other is column)
            column.subtitle = _distinctions(namesakes)[place]
    return ordered


def _place(column: Column) -> tuple[bool, str, list[tuple[int, str]]]:
    version = column.runs[0].toolchain.finest_version
    return column.library == UNIDENTIFIED, column.library, natural(version)


def _place_in_column(run: Run) -> list[list[tuple[int, str]]]:
    t = run.toolchain
    return [natural(part) for part in (t.compiler, t.compiler_version, t.name, t.edition, run.name)]


def _distinctions(namesakes: list[Column]) -> list[str]:
    labels = [min(run.toolchain.label for run in column.runs) for column in namesakes]
    sources = [column.runs[0].source for column in namesakes]
    for words in (labels, sources):
        if all(words) and len(set(words)) == len(words):
            return words
    return [str(number) for number, _ in enumerate(namesakes, 1)]


def rows(results: Results, all_columns: list[Column]) -> list[Row]:
    found = tracks(run for column in all_columns for run in column.runs)
    wanted = {case for track in found for case in track.failures}
    judged = {
        run.name: {case.id: case for case in run.cases if case.id in wanted} for run in results.runs
    }
    return [_row(results, track, all_columns, judged) for track in found]


def _row(
    results: Results,
    track: Track,
    all_columns: list[Column],
    judged: dict[str, dict[str, CaseResult]],
) -> Row:
    largest = max((defect for _, defect in track.sightings), key=lambda d: len(d.own_cases))
    title = headlines.of_defect(largest)
    labels = {run.name: column.label for column in all_columns for run in column.runs}
    variants: dict[str, list[str]] = {}
    for run, defect in track.sightings:
        if (headline := headlines.of_defect(defect)) != title:
            variants[headline] = [*dict.fromkeys([*variants.get(headline, []), labels[run.name]])]
    cells = []
    latest: dict[str, Cell] = {}
    for column in all_columns:
        cells.append(cell := _cell(track, {run.name: judged[run.name] for run in column.runs}))
        if cell.extent is not Extent.UNTESTED:
            if column.library in latest:
                cell.trends = _trends(latest[column.library], cell)
            latest[column.library] = cell
    links = {case.entry_upstream for each in track.failures.values() for case in each} - {""}
    problem = Problem(results, News.KNOWN, title, {case.id: case for case in largest.cases})
    return Row(problem, variants, sorted(links), cells)


def _cell(track: Track, judged: dict[str, dict[str, CaseResult]]) -> Cell:
    """`judged` has the results of each run in the column."""
    names = {
        case: {name for failure in failures for name in failure.names.split()} or {""}
        for case, failures in track.failures.items()
    }
    failed = {
        (case.id, name)
        for run, defect in track.sightings
        if run.name in judged
        for case in defect.own_cases
        for name in case.names.split() or names[case.id]
    }
    tested = {case for case, _ in failed} | {
        case
        for case, failures in track.failures.items()
        if any(clears(results.get(case), next(iter(failures))) for results in judged.values())
    }
    checks = {(case, name) for case in tested for name in names[case]}
    return Cell(failed, checks - failed, len(track.failures) - len(tested))


def _trends(before: Cell, after: Cell) -> list[Trend]:
    """Only what both columns judged can have changed."""
    trends = []
    if after.failed & before.cleared:
        trends.append(Trend.WIDER if before.failed else Trend.NEW)
    if before.failed & after.cleared:
        trends.append(Trend.NARROWER if after.failed else Trend.FIXED)
    return trends
