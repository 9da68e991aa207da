"""The report for a pull request comment or a job summary."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from ..basics.text import one_line, printable
from ..results.case_result import Outcome
from ..results.record import Results, Run
from . import problems, summary

# A GitHub comment holds 65,536 characters.
MAX_CHARACTERS = 60_000
_MAX_FIELD = 1_000

_MARKUP = re.compile(r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])")
# A zero-width space keeps a name from becoming a mention or a link to a ticket.
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "@": "@&#8203;", "#": "#&#8203;"}


def escape(text: str) -> str:
    text = one_line(text)
    text = text if len(text) <= _MAX_FIELD else text[:_MAX_FIELD] + "..."
    return _MARKUP.sub(r"\\\g<0>", text).translate(str.maketrans(_ENTITIES))


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    lines = [f"| {' | '.join(map(escape, row))} |" for row in (head, *rows)]
    return [lines[0] + "\n|" + "---|" * len(head), *lines[1:], ""]


def fit(blocks: Iterable[str]) -> str:
    """As many whole blocks as a comment has room for."""
    text = ""
    for block in blocks:
        if len(text) + len(block) > MAX_CHARACTERS:
            return text + "\nCut short to fit a comment. The JSON output has the rest.\n"
        text += block + "\n"
    return text.rstrip() + "\n"


def render(results: Results) -> str:
    blocks = ["## `<ratio>` conformance\n", f"**Gate** {escape(summary.gate(results))}\n"]
    if better := summary.improvements(results):
        blocks.append(f"**Better** {escape(better)}\n")
    # A lost mode may be why the gate is red, so it must not be what is cut to fit.
    lost = [item for item in results.not_run if item.is_lost]
    blocks += [f"**Mode lost** {escape(item.name)}: {escape(item.reason)}\n" for item in lost]
    blocks += _runs(results)
    notes = dict.fromkeys(note for run in results.runs for note in run.toolchain.notes)
    blocks += [f"Note: {escape(note)}\n" for note in notes]
    if found := problems.find(results):
        blocks += [*map(in_full, found), f"`M`: {summary.M_MEANS}\n"]
    blocks += _known(results)
    if len(results.runs) == 1:
        blocks += _paragraphs(results, results.runs[0])
    if any(case.outcome is Outcome.REFUSED for run in results.runs for case in run.cases):
        blocks.append(f"*refused*: {summary.REFUSED_MEANS}\n")
    others = (item for item in results.not_run if not item.is_lost)
    blocks += [f"- Not run: {escape(item.name)}: {escape(item.reason)}" for item in others]
    return fit(blocks)


def _runs(results: Results) -> list[str]:
    """Runs with the same results share a row. Of several, each paragraph with something to show."""
    tallies = [summary.rows(results, run) for run in results.runs]
    states = [{name: tally.state for name, tally in run.items()} for run in tallies]
    telling = {
        name: f"{name}: {heading.title}" if heading.title else name
        for name, heading in summary.row_headings(results, tallies).items()
        if len(states) > 1 and any(run.get(name, "ok") not in ("ok", "n/a") for run in states)
    }
    alike = defaultdict(list)
    for run, state in zip(results.runs, states):
        findings = (
            (case.id, case.outcome, case.expected)
            for case in run.cases
            if case.outcome not in (Outcome.PASS, Outcome.UNSUPPORTED)
        )
        unexpected = str(summary.Tally(run.cases).unexpected)
        cells = (
            run.conforms,
            summary.precision(run),
            unexpected,
            *(state.get(n, "not run") for n in telling),
        )
        alike[cells, hash(tuple(findings))].append(run)
    rows = [(_names(runs), *cells) for (cells, _), runs in alike.items()]
    return table(("Run", "Conforms", summary.PRECISION, "Unexpected", *telling.values()), rows)


def _known(results: Results) -> list[str]:
    rows = [
        (
            problem.about,
            ". ".join(line.rstrip(".") for line in problem.in_brief),
            ", ".join(summary.libraries([r for r in results.runs if r.name in problem.runs])),
            ", ".join([*problem.links, problem.size]),
        )
        for problem in problems.known(results)
    ]
    return table(("Known defect", "Example", "In", "Details"), rows) if rows else []


def _names(runs: list[Run]) -> str:
    """Like `gcc-11, gcc-12 c++17, c++20; clang c++17`."""
    modes = defaultdict(list)
    for run in runs:
        t = run.toolchain
        name, mode = (t.name, t.std) if run.name == f"{t.name} {t.std}" else (run.name, "")
        modes[name].append(mode)
    names = defaultdict(list)
    for name, each in modes.items():
        names[", ".join(each)].append(name)
    return "; ".join(f"{', '.join(each)} {same}".strip() for same, each in names.items())


def _paragraphs(results: Results, run: Run) -> list[str]:
    tallies = summary.rows(results, run)
    rows = []
    for name, heading in summary.row_headings(results, [tallies]).items():
        numbers = [*(tallies[name][outcome] for outcome in Outcome), tallies[name].unexpected]
        rows.append((name, heading.title, *(str(n or "") for n in numbers)))
    return table(("Paragraph", "About", *map(str, Outcome), "unexpected"), rows)


def in_full(problem: problems.Problem) -> str:
    case = problem.example
    lines = [f"### {escape(problem.heading)}", ""]
    error = problem.unexplained_error[:_MAX_FIELD]
    lines += [f"- **{label}:** {escape(value)}" for label, value in problem.facts()]
    for language, code in (("cpp", problem.statement), ("text", error), ("sh", case.command)):
        if code:
            fence = "`" * max([2, *map(len, re.findall("`+", code))]) + "`"
            lines += ["", fence + language, printable(code), fence]
    return "\n".join(lines) + "\n"
