"""A comparison as text, Markdown or JSON."""

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import asdict

from ..basics.text import count, one_line, some
from ..results.comparison import CHANGES, Comparison, Difference, Pair
from . import markdown

_NAMES_SHOWN = 3


def as_json(comparison: Comparison) -> str:
    pairs = [{"old": pair.old, "new": pair.new, **pair.changes} for pair in comparison.pairs]
    return json.dumps({"format": 1, **vars(comparison), "pairs": pairs}, default=asdict) + "\n"


def as_text(comparison: Comparison) -> str:
    lines = []
    for pair in comparison.pairs:
        lines.append(_title(pair))
        for heading, groups in _sections(pair):
            lines += [f"  {heading}", *(f"    {group}" for group in groups)]
    return "\n".join(map(one_line, [*lines, *_remarks(comparison), _verdict(comparison)])) + "\n"


def as_markdown(comparison: Comparison) -> str:
    escape = markdown.escape
    blocks = ["## `<ratio>` conformance: what changed\n", f"**{escape(_verdict(comparison))}**\n"]
    blocks += [f"{escape(remark)}\n" for remark in _remarks(comparison)]
    # Regressions first, in case there is no room for everything.
    for pair in sorted(comparison.pairs, key=lambda pair: not pair.changes["regressions"]):
        blocks.append(f"### {escape(_title(pair))}\n")
        for heading, groups in _sections(pair):
            blocks += [f"- {heading}", *(f"  - {escape(group)}" for group in groups)]
        blocks.append("")
    return markdown.fit(blocks)


def _title(pair: Pair) -> str:
    title = pair.new if pair.old == pair.new else f"{pair.old} -> {pair.new}"
    return title if any(pair.changes.values()) else f"{title}: no change"


def _sections(pair: Pair) -> Iterator[tuple[str, list[str]]]:
    for kind, changes in pair.changes.items():
        if changes:
            yield f"{CHANGES[kind]}: {len(changes)}", _groups(changes)


def _groups(changes: list[Difference]) -> list[str]:
    groups = defaultdict(list)
    for c in changes:
        change = f"{c.old or 'absent'} to {c.new or 'absent'}"
        groups[f"{c.paragraph}, {f'for {some(c.names, None)}' if c.names else change}"].append(c.id)
    return [f"{label}: {some(ids, _NAMES_SHOWN)}" for label, ids in groups.items()]


def _remarks(comparison: Comparison) -> list[str]:
    return [
        *(f"Only in OLD: {name}" for name in comparison.only_old),
        *(f"Only in NEW: {name}" for name in comparison.only_new),
        *comparison.notes,
    ]


def _verdict(comparison: Comparison) -> str:
    if comparison.obstacles:
        return f"NO VERDICT: {'; '.join(comparison.obstacles)}"
    regressions = count(comparison.total("regressions"), "regression")
    refusals = comparison.total("lost_precision")
    refused = f", {count(refusals, 'new refusal')}" if refusals else ""
    runs = count(len(comparison.pairs), "run")
    return f"{regressions}{refused} and {comparison.total('fixes')} fixed, in {runs}."
