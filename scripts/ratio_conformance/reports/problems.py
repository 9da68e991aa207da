"""Unexpected results as a few problems: each cause once, with its simplest case."""

import functools
from dataclasses import dataclass, field

from ..basics.text import count, some
from ..results.causes import Cause, Symptom, Why
from ..results.record import CaseResult, Outcome, Results

_KINDS = {Outcome.ERROR: "ERROR", Outcome.FAIL: "NEW VIOLATION"}
_UNSPECIFIC = (Symptom.NONE, Symptom.VIOLATES)


def happened(case: CaseResult) -> str:
    if case.outcome in _KINDS:
        return case.answer or case.reason
    if case.entry_is_bundled:
        return (
            f"It no longer fails, though {case.entry} lists it for this release. If you have fixed "
            "it, make a list of your own with bless, and pass it with --expected-failures."
        )
    return f"It no longer fails. Remove it from {case.entry}, or run bless."


@dataclass
class Problem:
    results: Results
    cases: dict[str, CaseResult] = field(default_factory=dict)
    runs: dict[str, None] = field(default_factory=dict)

    @functools.cached_property
    def example(self) -> CaseResult:
        return min(self.cases.values(), key=_complexity)

    @property
    def example_label(self) -> str:
        return "Control" if self.example.reason_kind is Why.CONTROL_REJECTED else "Example"

    @property
    def consequences(self) -> list[CaseResult]:
        return [case for case in self.cases.values() if case.follows_from]

    @property
    def heading(self) -> str:
        case = self.example
        requirement = self.results.requirement_of(case)
        what = requirement.title if case.cause_kind in _UNSPECIFIC else case.cause
        about = f"{requirement.citation} {what}".strip()
        return f"{_KINDS.get(case.outcome, 'UNEXPECTED PASS')}: {about}, {count(len(self.cases), 'case')}"

    @property
    def facts(self) -> list[tuple[str, str]]:
        case, consequences = self.example, self.consequences
        direct = (c for c in self.cases.values() if c.answer and not c.follows_from)
        facilities = dict.fromkeys(c.facility for c in direct if c.facility)
        paragraphs = dict.fromkeys(c.paragraph for c in consequences)
        follow = f"{count(len(consequences), 'case')} of these, under {some(paragraphs, 3)}"
        facts = [
            ("Required", self.results.requirement_of(case).text),
            ("Happened", happened(case)),
            ("Because", case.follows_from if case.follows_from != case.answer else ""),
            ("In", some(facilities, 8) if len(facilities) > 1 else ""),
            ("Follow", follow if consequences and not case.follows_from else ""),
            ("Entry", case.entry_reason),
            ("Similar", case.similar_entry),
            ("Run", some(self.runs, 4) if len(self.results.runs) > 1 else ""),
            ("Cases", some(dict.fromkeys([case.id, *self.cases]), 1 if len(self.cases) > 3 else 3)),
        ]
        return [(label, value) for label, value in facts if value]


def _complexity(case: CaseResult) -> tuple[bool, bool, int]:
    """A case that shows the cause itself, with the library's answer, in the fewest digits."""
    return bool(case.follows_from), not case.answer, case.complexity


def find(results: Results) -> list[Problem]:
    """Errors come first, then missing names and faults of ratio itself, then what spoils most cases."""
    problems: dict[tuple[object, ...], Problem] = {}
    for run in results.runs:
        for case in run.cases:
            if not case.expected:
                cause: object = case.cause_kind, case.cause_subject
                if case.cause_kind in _UNSPECIFIC:
                    cause = case.cause_subject or case.requirement or case.paragraph, case.reason
                key = (_KINDS.get(case.outcome), cause, case.entry)
                problem = problems.get(key) or problems.setdefault(key, Problem(results))
                problem.cases.setdefault(case.id, case)
                problem.runs[run.name] = None
    return sorted(problems.values(), key=_rank)


def _rank(problem: Problem) -> tuple[bool, bool, bool, int]:
    case = problem.example
    is_basic = Cause(case.cause_kind, case.cause_subject).is_basic
    return (
        case.outcome is not Outcome.ERROR,
        case.outcome not in _KINDS,
        not is_basic,
        -len(problem.cases),
    )
