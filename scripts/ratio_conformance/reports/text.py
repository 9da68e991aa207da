"""The report for a terminal: what was unexpected, then a summary that fits one screen."""

from __future__ import annotations

import textwrap
from collections import Counter
from collections.abc import Sequence

from ..basics.text import count, one_line, printable, some
from ..cases.model import Requirement
from ..results.case_result import CaseResult, Outcome
from ..results.record import NotRun, Results, Run
from . import problems, summary
from .problems import Problem

MAX_IN_FULL = 3
MAX_IN_BRIEF = 8
MAX_GRID_COLUMNS = 6
_DIAGNOSTIC_LINES = 3
_LONGEST_DIAGNOSTIC = 300
_LEGEND = f"refused: {summary.REFUSED_MEANS}\nunsupported: {summary.UNSUPPORTED_MEANS}"


def render(results: Results, one_shard: bool = False, everything: bool = False) -> str:
    found = problems.find(results)
    shown = len(found) if everything else MAX_IN_FULL
    blocks = [in_full(problem, None if everything else 3) for problem in found[:shown]]
    if rest := found[shown:]:
        lines = ["\n  ".join(map(one_line, [p.heading, *p.in_brief])) for p in rest[:MAX_IN_BRIEF]]
        more = (
            f"... and {count(len(rest) - len(lines), 'more problem')}. "
            if rest[len(lines) :]
            else ""
        )
        lines.append(
            f"{more}'report RESULTS --all' has each in full, and '--format html' every case."
        )
        blocks.append("\n".join(lines))
    if found:
        blocks.append(f"M: {summary.M_MEANS}")
    blocks += [of_lost_mode(item) for item in results.not_run if not item.expected]
    if not_run := [item for item in results.not_run if item.expected]:
        reasons = (textwrap.indent(printable(i.reason), "    ").lstrip() for i in not_run)
        names = (one_line(item.name) for item in not_run)
        blocks.append("\n".join(f"Not run: {n}: {r}" for n, r in zip(names, reasons)))
    verdicts = [
        ("Better", summary.improvements(results)),
        ("Gate", summary.gate(results, one_shard)),
    ]
    if len(results.runs) == 1:
        [run] = results.runs
        blocks += _one_run(results, run)
        exact = summary.precision(run)
        overflow = exact and f"{exact} exact, of the cases that a library may refuse"
        verdicts[:0] = [("Conforms", run.conforms), ("Overflow", overflow)]
    elif results.runs:
        blocks += _many_runs(results)
    known = problems.known(results)
    blocks += map(_known, known if everything else known[:MAX_IN_BRIEF])
    if not everything and (more_known := len(known[MAX_IN_BRIEF:])):
        blocks.append(f"... and {more_known} more known. 'report RESULTS --all' has each.")
    return "\n\n".join([*blocks, _facts(verdicts)]) + "\n"


def of_lit_test(
    run_name: str, requirements: dict[str, Requirement], cases: list[CaseResult]
) -> str:
    results = Results([Run(run_name, cases)], requirements)
    known = map(_known, problems.known(results))
    return "\n\n".join([*map(in_full, problems.find(results)), *known])


def of_lost_mode(item: NotRun) -> str:
    heading = one_line(f"{problems.News.LOSS.value}: {item.name}: {item.reason}")
    advice = "The list has results for this mode. Mend the library, or accept the loss with bless."
    return f"{heading}\n" + textwrap.indent(f"{advice}\n{printable(item.diagnostics)}", "  ")


def table(rows: Sequence[Sequence[str]], numbers: range = range(0)) -> str:
    """The columns in `numbers` are aligned right."""
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    return "\n".join(
        "  ".join(
            cell.rjust(width) if i in numbers else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(row, widths))
        ).rstrip()
        for row in cells
    )


def _facts(facts: list[tuple[str, str]], indent: str = "") -> str:
    return "\n".join(f"{indent}{label:<10}{one_line(value)}" for label, value in facts if value)


def in_full(problem: Problem, limit: int | None = 3) -> str:
    case = problem.example
    facts = [*problem.facts(limit), (problem.example_label, problem.statement)]
    lines = [one_line(problem.heading), _facts(facts, "  ")]
    said = problems.error_lines(case)[:_DIAGNOSTIC_LINES]
    lines += [f"          | {line[:_LONGEST_DIAGNOSTIC]}" for line in said]
    # Not one_line, which would change a path that holds a tab.
    command = printable(case.command).replace("\n", "\\n")
    return "\n".join(lines + ([f"  Reproduce {command}"] if command else []))


def _known(problem: Problem) -> str:
    runs = [some(problem.runs, 4)] if len(problem.results.runs) > 1 else []
    lines = (
        problem.about,
        *problem.in_brief,
        *runs,
        ", ".join([*problem.links, problem.size]),
    )
    return f"{problem.news.value}  " + f"\n{' ' * 14}".join(map(one_line, lines))


def _one_run(results: Results, run: Run) -> list[str]:
    toolchain = run.toolchain
    facts = [("Tested", summary.identity(run)), ("Header", toolchain.header)]
    facts += [("Note", note) for note in toolchain.notes]
    rows = [["Paragraph", "", *map(str, Outcome), ""]]
    tallies = summary.rows(results, run)
    for name, heading in summary.row_headings(results, [tallies]).items():
        tally = tallies[name]
        counts = (str(tally[outcome] or ".") for outcome in Outcome)
        rows.append([name, heading.title, *counts, _remark(tally, heading)])
    return [_facts(facts), table(rows, range(2, len(Outcome) + 2)) + f"\n{_LEGEND}"]


def _remark(tally: summary.Tally, heading: Requirement) -> str:
    """Returns the words at the end of a paragraph's row."""
    unsupported = [case for case in tally.cases if case.outcome is Outcome.UNSUPPORTED]
    untested = [case for case in tally.cases if case.untested]
    if tally.unexpected and tally.worst is not Outcome.UNSUPPORTED:
        lost = sum(not case.expected for case in unsupported)
        return f"{tally.unexpected} UNEXPECTED" + f", {lost} of them no longer tested" * bool(lost)
    if tally[Outcome.FAIL]:
        return "violated, as expected"
    if tally[Outcome.REFUSED] and heading.is_disputed:
        return "allowed, on the more lenient of two readings"
    if tally.worst is Outcome.UNSUPPORTED or len(untested) > len(tally.cases) / 2:
        return Counter(case.reason for case in unsupported).most_common(1)[0][0]
    return (
        f"{len(untested)} could not be tested. The first: {untested[0].reason}" if untested else ""
    )


def _many_runs(results: Results) -> list[str]:
    runs = [["", "Run", summary.PRECISION, "Unexpected", "Conforms"]]
    for number, run in enumerate(results.runs, 1):
        unexpected = str(summary.Tally(run.cases).unexpected or ".")
        runs.append([str(number), run.name, summary.precision(run), unexpected, run.conforms])
    notes = dict.fromkeys(note for run in results.runs for note in run.toolchain.notes)
    blocks = ["\n".join([table(runs), _facts([("Note", note) for note in notes])]).rstrip()]
    if len(results.runs) <= MAX_GRID_COLUMNS:
        tallies = [summary.rows(results, run) for run in results.runs]
        grid = [["Paragraph", "", *(str(n) for n in range(1, len(tallies) + 1))]]
        for name, heading in summary.row_headings(results, tallies).items():
            grid.append(
                [
                    name,
                    heading.title,
                    *(tally[name].state if name in tally else "" for tally in tallies),
                ]
            )
        blocks.append(table(grid))
    return [*blocks, f"refused: {summary.REFUSED_MEANS}"]
