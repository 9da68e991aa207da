"""One self-contained page: paragraphs against configurations."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import jinja2

from ..basics.text import natural, printable
from ..results.case_result import CaseResult, Outcome
from ..results.record import Results, Run
from . import problems, summary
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
        return _SIGNS[worst] + (str(self.tally[worst]) if counted else "")

    @property
    def spoken(self) -> str:
        words = [f"{self.tally[outcome]} {outcome}" for outcome in Outcome if self.tally[outcome]]
        words += [f"{self.tally.unexpected} unexpected"] if self.tally.unexpected else []
        return ", ".join(words + (["changed since the previous release"] if self.changed else []))


class _Pool(dict[object, int]):
    """Most cells repeat their neighbours, so the page holds each text, case and list once."""

    def index(self, value: object) -> int:
        return self.setdefault(value, len(self))


def render(results: Results) -> str:
    runs = sorted(results.runs, key=_place)
    tallies = [summary.rows(results, run) for run in runs]
    earlier = [_previous_release(run, runs) for run in runs]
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
        before = None if (other := earlier[column]) is None else tallies[other].get(name)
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
        known=problems.known(results),
        releases={
            name: {r.name for r in runs if r.toolchain.library_name == name}
            for name in summary.libraries(runs)
        },
        libraries=_spans(runs, _library),
        toolchains=_spans(runs, lambda run: (*_library(run), run.toolchain.name or run.name)),
        summary=summary,
        data={"texts": list(texts), "cases": list(cases), "lists": list(lists)},
    )


def _library(run: Run) -> tuple[str, ...]:
    return (run.toolchain.library_name,)


def _place(run: Run) -> list[list[tuple[int, str]]]:
    t = run.toolchain
    parts = (*_library(run), t.compiler, t.compiler_version, t.name, t.edition, run.name)
    return [natural(part) for part in parts]


def _spans(runs: list[Run], key: Callable[[Run], tuple[str, ...]]) -> list[tuple[object, int]]:
    return [(label, len(list(group))) for label, group in itertools.groupby(runs, key)]


def _previous_release(run: Run, runs: list[Run]) -> int | None:
    """The column of the library's previous version in this mode, as alike otherwise as there is."""
    t = run.toolchain
    candidates = [
        (natural(o.finest_version), o.target == t.target, o.compiler == t.compiler, column)
        for column, o in enumerate(other.toolchain for other in runs)
        if (o.library, o.edition) == (t.library, t.edition)
        and natural(o.finest_version) < natural(t.finest_version)
    ]
    return max(candidates)[-1] if candidates else None


def _behaves_differently(before: Tally, after: Tally) -> bool:
    judged = (Outcome.PASS, Outcome.FAIL, Outcome.REFUSED)
    old = {case.id: case.outcome for case in before.cases if case.outcome in judged}
    return any(c.outcome in judged and old.get(c.id, c.outcome) != c.outcome for c in after.cases)
