"""The report for a terminal: what was unexpected, then a summary that fits one screen."""

import textwrap
from collections.abc import Sequence

from ..cases.model import Requirement
from ..results import CaseResult, Results, Run, count
from ..verdict import Outcome
from . import summary
from .summary import one_line, printable

MAX_GROUPS = 20
MAX_GRID_COLUMNS = 6
_DIAGNOSTIC_LINES = 6


def render(results: Results, one_shard: bool = False) -> str:
    groups = summary.unexpected(results)
    blocks = [_group(group) for group in groups[:MAX_GROUPS]]
    if groups[MAX_GROUPS:]:
        blocks.append(f"... and {len(groups) - MAX_GROUPS} more groups. The HTML report has all.")
    if results.not_run:
        reasons = (textwrap.indent(printable(i.reason), "    ").lstrip() for i in results.not_run)
        names = (one_line(item.name) for item in results.not_run)
        blocks.append("\n".join(f"Not run: {n}: {r}" for n, r in zip(names, reasons, strict=True)))
    verdicts = [("Gate", summary.gate(results, one_shard))]
    if len(results.runs) == 1:
        [run] = results.runs
        blocks += _one_run(results, run)
        should = f"{summary.precision(run)} of the cases that may be refused are exact"
        verdicts[:0] = [("Conforms", summary.conformance(run)), ('"Should"', should)]
    elif results.runs:
        blocks += _many_runs(results)
    return "\n\n".join([*blocks, _facts(verdicts)]) + "\n"


def unexpected_in(run_name: str, requirement: Requirement, cases: list[CaseResult]) -> str:
    """The output of one lit test."""
    results = Results([Run(run_name, cases)], {requirement.key: requirement})
    return "\n\n".join(map(_group, summary.unexpected(results)))


def table(rows: Sequence[Sequence[str]], numbers: range = range(0)) -> str:
    """The columns in `numbers` are aligned right."""
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join(
        "  ".join(
            cell.rjust(width) if i in numbers else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in cells
    )


def _facts(facts: list[tuple[str, str]], indent: str = "") -> str:
    return "\n".join(f"{indent}{label:<10}{one_line(value)}" for label, value in facts if value)


def _group(group: summary.Group) -> str:
    case = group.example
    heading = f"{group.heading}: {group.requirement.citation}, {count(len(group.ids), 'case')}"
    lines = [one_line(heading), _facts([*group.facts, ("Example", case.statement)], "  ")]
    said = printable(case.diagnostics).splitlines()
    # GCC puts the include and instantiation stacks first, which would fill the few lines.
    start = next((i for i, line in enumerate(said) if "error" in line), 0)
    lines += [f"          | {line[:200]}" for line in said[start : start + _DIAGNOSTIC_LINES]]
    # Not one_line, which would change a path that holds a tab.
    command = printable(case.command).replace("\n", "\\n")
    return "\n".join(lines + ([f"  Reproduce {command}"] if command else []))


def _one_run(results: Results, run: Run) -> list[str]:
    toolchain = run.toolchain
    facts = [("Tested", summary.identity(run)), ("Header", toolchain.header)]
    facts += [("Note", note) for note in toolchain.notes]
    rows = [["Paragraph", *Outcome, ""]]
    for name, tally in summary.rows(results, run).items():
        remark = f"{tally.unexpected} UNEXPECTED" if tally.unexpected else ""
        if not remark and tally[Outcome.FAIL]:
            remark = "violated, as expected"
        elif not remark and tally[Outcome.REFUSED] and name.endswith("(disputed)"):
            remark = 'lawful if "should" is advice'
        elif tally.worst is Outcome.UNSUPPORTED:
            remark = tally.cases[0].reason
        rows.append([name, *(str(tally[outcome] or ".") for outcome in Outcome), remark])
    return [_facts(facts), table(rows, range(1, len(Outcome) + 1))]


def _many_runs(results: Results) -> list[str]:
    runs = [["", "Run", '"Should" met', "Unexpected", "Conforms"]]
    for number, run in enumerate(results.runs, 1):
        unexpected = str(summary.Tally(run.cases).unexpected or ".")
        runs.append(
            [str(number), run.name, summary.precision(run), unexpected, summary.conformance(run)]
        )
    notes = dict.fromkeys(note for run in results.runs for note in run.toolchain.notes)
    blocks = ["\n".join([table(runs), _facts([("Note", note) for note in notes])]).rstrip()]
    if len(results.runs) <= MAX_GRID_COLUMNS:
        tallies = [summary.rows(results, run) for run in results.runs]
        grid = [["Paragraph", *(str(n) for n in range(1, len(tallies) + 1))]]
        for name in summary.row_names(results, tallies):
            grid.append([name, *(tally[name].state if name in tally else "" for tally in tallies)])
        blocks.append(table(grid))
    return blocks
