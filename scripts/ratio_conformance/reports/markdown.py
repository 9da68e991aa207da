"""The report for a pull request comment or a job summary."""

import re
from collections.abc import Iterable, Sequence

from ..results import Results, count
from ..verdict import Outcome
from . import summary
from .summary import one_line, printable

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
    blocks += _runs(results)
    notes = dict.fromkeys(note for run in results.runs for note in run.toolchain.notes)
    blocks += [f"Note: {escape(note)}\n" for note in notes]
    blocks += [_group(group) for group in summary.unexpected(results)]
    blocks += _paragraphs(results)
    blocks += [f"- Not run: {escape(i.name)}: {escape(i.reason)}" for i in results.not_run]
    return fit(blocks)


def _runs(results: Results) -> list[str]:
    rows = []
    for run in results.runs:
        unexpected = str(summary.Tally(run.cases).unexpected)
        rows.append((run.name, summary.conformance(run), summary.precision(run), unexpected))
    return table(("Run", "Conforms", '"Should" met', "Unexpected"), rows)


def _paragraphs(results: Results) -> list[str]:
    """Of one run, every paragraph. Of several, those in which any has something to show."""
    tallies = [summary.rows(results, run) for run in results.runs]
    if len(tallies) == 1:
        counts = {name: [*(t[o] for o in Outcome), t.unexpected] for name, t in tallies[0].items()}
        rows = [(name, *(str(n or "") for n in numbers)) for name, numbers in counts.items()]
        return table(("Paragraph", *Outcome, "unexpected"), rows)
    states = [{name: tally.state for name, tally in run.items()} for run in tallies]
    telling = [
        name
        for name in summary.row_names(results, tallies)
        if any(run.get(name, "ok") not in ("ok", "n/a") for run in states)
    ]
    rows = [
        (run.name, *(state.get(name, "") for name in telling))
        for run, state in zip(results.runs, states, strict=True)
    ]
    return table(("Run", *telling), rows) if telling else []


def _group(group: summary.Group) -> str:
    case = group.example
    citation = escape(group.requirement.citation)
    lines = [f"### {group.heading.capitalize()}: {citation}, {count(len(group.ids), 'case')}", ""]
    lines += [f"- **{label}:** {escape(value)}" for label, value in group.facts]
    for language, code in (("cpp", case.statement), ("sh", case.command)):
        if code:
            fence = "`" * max([2, *map(len, re.findall("`+", code))]) + "`"
            lines += ["", fence + language, printable(code), fence]
    return "\n".join(lines) + "\n"
