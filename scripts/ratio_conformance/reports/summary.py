"""The counts and the sentences that every report shares."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from ..cases.model import Kind, Requirement
from ..results import CaseResult, Results, Run, count
from ..verdict import Outcome

SortKey = list[tuple[int, str]]

# Control characters, and those that reorder or break lines, or that no encoding can hold.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """Text that a terminal, a browser and an XML parser all take as text."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text.replace("\r\n", "\n"))


def one_line(text: str) -> str:
    return re.sub(r"\s*[\n\t]\s*", " ", printable(text))


def natural(text: str) -> SortKey:
    """A sort key by which version 9 comes before version 10."""
    return [(len(s), s) if s.isdigit() else (0, s) for s in re.split(r"(\d+)", text)]


class Tally:
    def __init__(self, cases: Iterable[CaseResult]) -> None:
        self.cases = list(cases)
        self.outcomes = Counter(case.outcome for case in self.cases)
        self.unexpected = sum(not case.expected for case in self.cases)

    def __getitem__(self, outcome: Outcome) -> int:
        return self.outcomes[outcome]

    @property
    def worst(self) -> Outcome | None:
        order = (Outcome.ERROR, Outcome.FAIL, Outcome.REFUSED, Outcome.PASS, Outcome.UNSUPPORTED)
        return next((outcome for outcome in order if self[outcome]), None)

    @property
    def state(self) -> str:
        """A few characters for a grid."""
        worst = self.worst
        if worst is None or worst in (Outcome.PASS, Outcome.UNSUPPORTED):
            word = {None: "", Outcome.PASS: "ok", Outcome.UNSUPPORTED: "n/a"}[worst]
        else:
            word = f"{self[worst]} {worst.value}"
        return word + ("!" if self.unexpected else "")


def rows(results: Results, run: Run) -> dict[str, Tally]:
    """A tally for each row of the report."""
    by_requirement = defaultdict(list)
    for case in run.cases:
        by_requirement[case.requirement, case.paragraph].append(case)
    by_row: dict[str, list[CaseResult]] = defaultdict(list)
    for cases in by_requirement.values():
        by_row[results.requirement_of(cases[0]).row_name] += cases
    return {name: Tally(cases) for name, cases in by_row.items()}


def row_names(results: Results, tallies: list[dict[str, Tally]]) -> list[str]:
    present = dict.fromkeys(name for tally in tallies for name in tally)
    ordered = (r.row_name for r in results.requirements.values() if r.row_name in present)
    return list(dict.fromkeys([*ordered, *present]))


def identity(run: Run) -> str:
    t = run.toolchain
    if not t.compiler:
        return run.name
    library = f"{t.library} {t.library_version}" if t.library_version else f"an {t.library} library"
    return f"{library} with {t.compiler} {t.compiler_version}, {t.std}, {t.target}"


def conformance(run: Run) -> str:
    """An expected failure is still a violation."""
    tally = Tally(run.cases)
    if tally[Outcome.FAIL]:
        paragraphs = dict.fromkeys(c.paragraph for c in run.cases if c.outcome is Outcome.FAIL)
        return f"NO: {count(tally[Outcome.FAIL], 'violation')}, of {', '.join(paragraphs)}"
    if tally[Outcome.ERROR] or run.selection.gaps or not tally[Outcome.PASS]:
        return "unknown: no violation, but not every case was judged"
    return "yes: no violation"


def precision(run: Run) -> str:
    """How much of the standard's "should" is met."""
    tally = Tally(case for case in run.cases if case.kind == Kind.REFUSABLE)
    exact = tally[Outcome.PASS]
    judged = exact + tally[Outcome.REFUSED] + tally[Outcome.FAIL]
    return f"{exact} of {judged} ({exact * 100 // judged}%)" if judged else "n/a"


def gate(results: Results, one_shard: bool = False) -> str:
    if obstacles := results.obstacles(one_shard):
        return f"NO VERDICT: {'; '.join(obstacles)}"
    cases = Counter((c.outcome, c.expected) for run in results.runs for c in run.cases)
    new, known = cases[Outcome.FAIL, False], cases[Outcome.FAIL, True]
    fixed = sum(number for (_, expected), number in cases.items() if not expected) - new
    changes = [count(new, "new violation")] if new else []
    changes += [f"{count(fixed, 'expected failure')} no longer failing"] if fixed else []
    verdict = f"FAILED: {', '.join(changes)}"
    if not changes:
        verdict = f"passed: nothing unexpected, {count(known, 'expected failure')}"
    gaps = dict.fromkeys(gap for run in results.runs for gap in run.selection.gaps)
    return verdict + (f" (PARTIAL run: {'; '.join(gaps)})" if gaps else "")


@dataclass(frozen=True)
class Group:
    """Unexpected results with one requirement and one cause."""

    heading: str
    requirement: Requirement
    example: CaseResult
    ids: dict[str, None]
    runs: dict[str, None]

    @property
    def facts(self) -> list[tuple[str, str]]:
        case = self.example
        gone = case.outcome not in (Outcome.FAIL, Outcome.ERROR)
        happened = f"It no longer fails. Remove it from {case.entry}, or run bless."
        facts = [
            ("Required", self.requirement.text),
            ("Happened", happened if gone else case.reason),
            ("Entry", case.entry_reason),
            ("Similar", case.similar_entry),
            ("Run", some(self.runs, 4)),
            ("Cases", some(self.ids, 3)),
        ]
        return [(label, value) for label, value in facts if value]


def some(names: Iterable[str], limit: int) -> str:
    shown = list(names)
    more = f", and {len(shown) - limit} more" if len(shown) > limit else ""
    return ", ".join(shown[:limit]) + more


def unexpected(results: Results) -> list[Group]:
    headings = {Outcome.ERROR: "ERROR", Outcome.FAIL: "NEW VIOLATION"}
    groups: dict[tuple[str, ...], Group] = {}
    for run in results.runs:
        for case in run.cases:
            if not case.expected:
                heading = headings.get(case.outcome, "UNEXPECTED PASS")
                key = (heading, case.paragraph, case.requirement, case.reason, case.entry)
                if key not in groups:
                    groups[key] = Group(heading, results.requirement_of(case), case, {}, {})
                groups[key].ids[case.id] = groups[key].runs[run.name] = None
    return sorted(groups.values(), key=lambda group: group.heading)
