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
    blocks += table(
        ("Run", "Conforms", '"Should" met', "Unexpected"),
        (
            (
                r.name,
                summary.conformance(r),
                summary.precision(r),
                str(summary.Tally(r.cases).unexpected),
            )
            for r in results.runs
        ),
    )
    notes = dict.fromkeys(note for run in results.runs for note in run.toolchain.notes)
    blocks += [f"Note: {escape(note)}\n" for note in notes]
    blocks += [_group(group) for group in summary.unexpected(results)]
    if len(results.runs) == 1:
        tallies = summary.rows(results, results.runs[0])
        blocks += table(
            ("Paragraph", *Outcome, "unexpected"),
            (
                (name, *(str(n or "") for n in (*(t[o] for o in Outcome), t.unexpected)))
                for name, t in tallies.items()
            ),
        )
    blocks += [f"- Not run: {escape(i.name)}: {escape(i.reason)}" for i in results.not_run]
    return fit(blocks)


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
