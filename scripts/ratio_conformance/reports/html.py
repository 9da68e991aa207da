"""One self-contained page: defects against releases, and paragraphs against configurations."""

from __future__ import annotations

import functools
import itertools
from dataclasses import dataclass, replace
from pathlib import Path

import jinja2

from ..basics.text import printable
from ..results.case_result import CaseResult, Outcome
from ..results.record import Results, Run
from . import history, problems, summary
from .summary import Tally

_SIGNS = {
    Outcome.PASS: "✓",
    Outcome.FAIL: "✗",
    Outcome.REFUSED: "○",
    Outcome.UNSUPPORTED: "·",
    Outcome.ERROR: "E",
}
_DETAILS = (
    "reason",
    "answer",
    "follows_from",
    "statement",
    "entry_reason",
    "entry_upstream",
    "similar_entry",
)
_LISTINGS = ("program", "command", "diagnostics")


@dataclass(frozen=True)
class _Cell:
    tally: Tally
    changed: bool
    cases: int  # Where the page's script finds them.

    @property
    def text(self) -> str:
        worst = self.tally.worst
        assert worst
        counted = worst not in (Outcome.PASS, Outcome.UNSUPPORTED)
        return _SIGNS[worst] + (str(self.tally.shown[worst]) if counted else "")

    @property
    def spoken(self) -> str:
        words = [f"{self.tally[outcome]} {outcome}" for outcome in Outcome if self.tally[outcome]]
        if repeated := self.tally[Outcome.REFUSED] - self.tally.shown[Outcome.REFUSED]:
            words.append(f"{repeated} of the refusals as in a plain build")
        words += [f"{self.tally.unexpected} unexpected"] if self.tally.unexpected else []
        return ", ".join(words + (["changed since the previous column"] if self.changed else []))


class _Pool(dict[object, int]):
    """Most cells repeat their neighbours, so the page holds each text, case and list once."""

    def index(self, value: object) -> int:
        return self.setdefault(value, len(self))


def render(results: Results) -> str:
    results = replace(results, runs=list(map(_named_with_source, results.runs)))
    columns = history.columns(results.runs)
    runs = [run for column in columns for run in column.runs]
    tallies = [summary.rows(results, run) for run in runs]
    places = {run.name: place for place, run in enumerate(runs)}
    earlier = {
        places[name]: tallies[places[run.name]] for name, run in _predecessors(columns).items()
    }
    texts, cases, lists = _Pool(), _Pool(), _Pool()
    known: dict[CaseResult, int] = {}

    def pooled(case: CaseResult) -> int:
        if case not in known:
            required = results.requirement_of(case).text
            details = (getattr(case, name) for name in (*_DETAILS, *_LISTINGS))
            fields = (case.id, case.outcome.value, "" if case.expected else "unexpected", required)
            known[case] = cases.index(tuple(texts.index(printable(t)) for t in (*fields, *details)))
        return known[case]

    def cell(name: str, column: int) -> _Cell | None:
        if (tally := tallies[column].get(name)) is None:
            return None
        before = earlier.get(column, {}).get(name)
        changed = before is not None and _behaves_differently(before, tally)
        return _Cell(tally, changed, lists.index(tuple(map(pooled, tally.cases))))

    headings = summary.row_headings(results, tallies)
    grid = {name: [cell(name, column) for column in range(len(runs))] for name in headings}
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=lambda value: printable(value) if type(value) is str else value,
        trim_blocks=True,
    )
    return environment.get_template("page.html").render(
        results=results,
        runs=runs,
        grid=grid,
        headings=headings,
        problems=problems.find(results),
        columns=columns,
        defects=history.rows(results, columns),
        toolchains=[heading for column in columns for heading in _toolchains(column)],
        summary=summary,
        data={"texts": list(texts), "cases": list(cases), "lists": list(lists)},
    )


def _named_with_source(run: Run) -> Run:
    """The runs of several commits differ in nothing else."""
    return replace(run, name=f"{run.name} in {run.source}") if run.source else run


def _toolchains(column: history.Column) -> list[tuple[str, int]]:
    """Returns the heading of each toolchain in a column, and the number of its runs."""

    def heading(run: Run) -> str:
        t = run.toolchain
        if t.name in (column.title, column.subtitle):
            return f"{t.compiler} {t.compiler_version}"
        return t.name or run.name

    return [(text, len(list(runs))) for text, runs in itertools.groupby(column.runs, heading)]


def _predecessors(columns: list[history.Column]) -> dict[str, Run]:
    """Gives each run the one that is most like it in its library's previous column."""
    return {
        run.name: max(previous.runs, key=functools.partial(_likeness, run))
        for previous, column in zip(columns, columns[1:])
        if previous.library == column.library
        for run in column.runs
    }


def _likeness(run: Run, other: Run) -> tuple[object, ...]:
    a, b = run.toolchain, other.toolchain
    is_same = (a.target == b.target, a.edition == b.edition, a.compiler == b.compiler)
    return *is_same, a.name == b.name, b.edition


def _behaves_differently(before: Tally, after: Tally) -> bool:
    if before.cases == after.cases:  # That is usual, and quick to find out.
        return False
    judged = (Outcome.PASS, Outcome.FAIL, Outcome.REFUSED)
    old, new = (
        {
            case.id: (tally.shown_as(case), case.names)
            for case in tally.cases
            if case.outcome in judged
        }
        for tally in (before, after)
    )
    return any(old[case] != new[case] for case in old.keys() & new.keys())
