"""A comparison as text, Markdown or JSON. A defect is described by the code that `run` uses."""

from __future__ import annotations

import functools
import json
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field

from ..basics.text import count, one_line, some
from ..results import headlines
from ..results.case_result import CaseResult, Change, Outcome
from ..results.comparison import Comparison, Pair
from ..results.defects import Defect, simplicity
from ..results.record import Results, Run
from ..results.tracking import DefectChange, Trend
from . import markdown, summary, text
from .problems import News, Problem

_IDS_SHOWN = 3

# The kinds of block, in the order of the report.
_LABELS: dict[Trend | Change, str] = {
    Trend.NEW: "NEW DEFECT",
    Trend.WIDER: "WIDER",
    Trend.NEWLY_JUDGED: "NEW, IN CASES THAT OLD DID NOT JUDGE",
    Change.LOST: "NO LONGER TESTED",
    Change.REFUSED: "NEW REFUSAL",
    Trend.FIXED: "FIXED",
    Trend.NARROWER: "NARROWER",
    Trend.NO_LONGER_JUDGED: "NO LONGER JUDGED",
    Change.EXACT: "REFUSED NO LONGER",
}
_TRENDS = {
    Trend.NEW: "new",
    Trend.FIXED: "fixed",
    Trend.WIDER: "wider",
    Trend.NARROWER: "narrower",
    Trend.NEWLY_JUDGED: "new in cases that OLD did not judge",
    Trend.NO_LONGER_JUDGED: "in cases that NEW did not judge",
}
# The changes that get only a line.
_LINES = {
    "now_supported": "Judged only in NEW",
    "now_unsupported": "Judged only in OLD",
    "errors": "Errors",
    "added": "Cases that only NEW has",
    "removed": "Cases that only OLD has",
}


@dataclass
class _Block(Problem):
    """A problem under a label of `compare`, with some facts about the change."""

    kind: Trend | Change = Change.NONE
    label: str = ""
    remarks: list[tuple[str, str]] = field(default_factory=list)

    @property
    def heading(self) -> str:
        return f"{self.label}: {self.about.rstrip('.')}, {count(len(self.cases), 'case')}"

    @functools.cached_property
    def example(self) -> CaseResult:
        """A generated case that a list expects is stored with no command, so another is better."""
        defect = Defect(list(self.cases.values()))
        with_command = [case for case in defect.direct if case.command]
        return min(with_command, key=simplicity, default=defect.example)

    def facts(self, limit: int | None = 3) -> list[tuple[str, str]]:
        if isinstance(self.kind, Trend):
            facts = super().facts(limit)
        else:  # Here `run` would advise on a list.
            runs = some(self.runs, limit) if len(self.results.runs) > 1 else ""
            cases = some(dict.fromkeys([self.example.id, *self.cases]), limit)
            facts = [("Happened", self.example.reason), ("Run", runs), ("Cases", cases)]
        if self.statement and not self.example.command:
            facts.append(("Program", f"ratio-conformance explain {self.example.id}"))
        return [(label, value) for label, value in (*facts, *self.remarks) if value]


def as_json(comparison: Comparison) -> str:
    top = {key: value for key, value in vars(comparison).items() if key not in ("old", "new")}
    top["pairs"] = [
        {
            "old": pair.old.name,
            "new": pair.new.name,
            "defects": _defects_as_data(comparison, pair),
            **pair.changes,
        }
        for pair in comparison.pairs
    ]
    return json.dumps({"format": 1, **top}, default=asdict) + "\n"


def as_text(comparison: Comparison) -> str:
    blocks = _merged(comparison)
    lines = []
    for pair in comparison.pairs:
        lines += [_title(pair), *(f"  {line}" for line in _lines(pair))]
    lines += [*_remarks(comparison), *_verdict(comparison, blocks)]
    legend = [f"M: {summary.M_MEANS}"] if blocks else []
    parts = [*map(text.in_full, blocks), *legend, "\n".join(map(one_line, lines))]
    return "\n\n".join(parts) + "\n"


def as_markdown(comparison: Comparison) -> str:
    escape, blocks = markdown.escape, _merged(comparison)
    parts = ["## `<ratio>` conformance: what changed\n"]
    parts += [f"**{escape(line)}**\n" for line in _verdict(comparison, blocks)]
    parts += [f"{escape(remark)}\n" for remark in _remarks(comparison)]
    if blocks:
        parts += [*map(markdown.in_full, blocks), f"`M`: {summary.M_MEANS}\n"]
    parts.append("### Runs\n")
    for pair in comparison.pairs:
        parts += [f"- {escape(_title(pair))}", *(f"  - {escape(line)}" for line in _lines(pair))]
    return markdown.fit(parts)


def _defects_as_data(comparison: Comparison, pair: Pair) -> dict[str, list[object]]:
    data: dict[str, list[object]] = {trend.value: [] for trend in Trend}
    for change in pair.defects:
        block = _of_defect(comparison, pair, change)
        data[change.trend.value].append(
            {
                "headline": block.title,
                "paragraph": block.results.rule_broken_by(block.example).paragraph,
                "facts": block.facts(),
                "example": block.example.id,
                "statement": block.statement,
                "command": block.example.command,
                "cases": list(block.cases),
                "names": change.names,
            }
        )
    return data


def _merged(comparison: Comparison) -> list[_Block]:
    """What several pairs of runs have in common is one block: that of the pair with most cases."""
    alike: dict[object, list[_Block]] = defaultdict(list)
    for pair in comparison.pairs:
        taken: Counter[object] = Counter()  # Two defects of one run stay two.
        defects = (_of_defect(comparison, pair, change) for change in pair.defects)
        for block in (*defects, *_of_cases(comparison, pair)):
            taken[block.kind, block.about] += 1
            alike[block.kind, block.about, taken[block.kind, block.about]].append(block)
    merged = []
    for blocks in alike.values():
        merged.append(max(blocks, key=lambda block: len(block.cases)))
        merged[-1].runs = {name: None for block in blocks for name in block.runs}
    return sorted(merged, key=lambda block: (list(_LABELS).index(block.kind), -len(block.cases)))


def _of_defect(comparison: Comparison, pair: Pair, change: DefectChange) -> _Block:
    is_new = change.trend.is_of_new_run
    results, run = (comparison.new, pair.new) if is_new else (comparison.old, pair.old)
    here, there = ("NEW", "OLD") if is_new else ("OLD", "NEW")
    block = _block(results, run, change.trend, headlines.of_defect(change.defect), change.cases)
    if change.names:
        block.remarks.append(("Names", f"Only {here} fails for {some(change.names, None)}"))
    if change.counterparts:
        sizes = {here: _sizes([change.defect]), there: _sizes(change.counterparts)}
        block.remarks += [(f"In {side}", sizes[side]) for side in ("OLD", "NEW")]
    if change.not_run and change.trend not in (Trend.NEWLY_JUDGED, Trend.NO_LONGER_JUDGED):
        untested = f"{there} did not judge {count(change.not_run, 'case')} of this defect"
        block.remarks.append(("Untested", untested))
        if change.trend is Trend.FIXED:
            block.label += ", AS FAR AS TESTED"
    if is_new and pair.ids("regressions").isdisjoint(block.cases):
        if pair.ids("new_in_mode").isdisjoint(block.cases):
            verdict = "Not a regression: OLD did not run these cases, or failed them too"
        else:
            verdict = "A regression only with --strict: these cases need a later mode than OLD's"
        block.remarks.append(("Verdict", verdict))
    return block


def _sizes(defects: list[Defect]) -> str:
    return "; ".join(
        f"{headlines.of_defect(each).rstrip('.')}, {count(len(each.own_cases), 'case')}"
        for each in defects
    )


def _of_cases(comparison: Comparison, pair: Pair) -> Iterator[_Block]:
    """Returns a block for the refusals or the lost cases of each requirement."""
    lost = {each.id for each in pair.changes["regressions"] if each.new is Outcome.UNSUPPORTED}
    for kind, results, run, ids in (
        (Change.LOST, comparison.new, pair.new, lost),
        (Change.REFUSED, comparison.new, pair.new, pair.ids("lost_precision")),
        (Change.EXACT, comparison.old, pair.old, pair.ids("gained_precision")),
    ):
        groups = defaultdict(list)
        for case in run.cases:
            if case.id in ids:
                groups[results.requirement_of(case)].append(case)
        for requirement, cases in groups.items():
            yield _block(results, run, kind, requirement.title, cases)


def _block(
    results: Results, run: Run, kind: Trend | Change, title: str, cases: list[CaseResult]
) -> _Block:
    by_id = {case.id: _without_list(case) for case in cases}
    return _Block(
        results, News.VIOLATION, title, by_id, {run.name: None}, kind=kind, label=_LABELS[kind]
    )


def _without_list(case: CaseResult) -> CaseResult:
    return case._replace(expected=False, change=Change.NONE, similar_entry="", newer_than_list="")


def _title(pair: Pair) -> str:
    old, new = pair.old.name, pair.new.name
    title = new if old == new else f"{old} -> {new}"
    return title if pair.defects or any(pair.changes.values()) else f"{title}: no change"


def _lines(pair: Pair) -> Iterator[str]:
    # Whatever makes the exit status 1 is shown, also where no defect has changed.
    described = {c.id for d in pair.defects if d.trend.is_of_new_run for c in d.defect.cases}
    failing = (each.id for each in pair.changes["regressions"] if each.new is Outcome.FAIL)
    if others := [name for name in failing if name not in described]:
        yield f"Regressions within a defect of OLD: {len(others)} ({some(others, _IDS_SHOWN)})"
    for kind, words in _LINES.items():
        if changes := pair.changes[kind]:
            yield f"{words}: {len(changes)} ({some((each.id for each in changes), _IDS_SHOWN)})"
    if repeats := len({each.id for changes in pair.repeats.values() for each in changes}):
        yield f"Not counted: {count(repeats, 'repeat')} of these cases, in other kinds of build"


def _remarks(comparison: Comparison) -> list[str]:
    return [
        *(f"MODE LOST: {item.name}: {item.reason}" for item in comparison.lost_modes),
        *(f"Mode regained: {item.name}" for item in comparison.regained_modes),
        *(f"Only in OLD: {name}" for name in comparison.only_old),
        *(f"Only in NEW: {name}" for name in comparison.only_new),
        *comparison.notes,
    ]


def _verdict(comparison: Comparison, blocks: list[_Block]) -> list[str]:
    """Returns a line that counts defects, if any changed, and one that counts cases and modes."""
    if comparison.obstacles:
        return [f"NO VERDICT: {'; '.join(comparison.obstacles)}"]
    kinds = Counter(block.kind for block in blocks)
    trends = [f"{kinds[trend]} {words}" for trend, words in _TRENDS.items() if kinds[trend]]
    worse = [count(comparison.total("regressions") + len(comparison.lost_modes), "regression")]
    if refusals := comparison.total("lost_precision"):
        worse.append(count(refusals, "new refusal"))
    if newer := comparison.total("new_in_mode"):
        worse.append(f"{count(newer, 'failure')} of a later mode")
    fixed = comparison.total("fixes") + len(comparison.regained_modes)
    total = f"{', '.join(worse)} and {fixed} fixed, in {count(len(comparison.pairs), 'run')}."
    return [f"Defects: {', '.join(trends)}.", f"Cases: {total}"] if trends else [total]
