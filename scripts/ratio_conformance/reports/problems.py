"""What a report is about: known defects, and unexpected results as a few problems."""

from __future__ import annotations

import functools
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum

from ..basics.text import count, printable, some
from ..cases import traits
from ..cases.reserved_names import SYNOPSIS
from ..results import headlines
from ..results.case_result import CaseResult, Change, Outcome
from ..results.causes import CauseKind, ReasonKind
from ..results.defects import Defect
from ..results.record import Results, Run

_COMPILERS_PARTS = {
    traits.LET_THROUGH: (
        "This compiler lets the overflow through, though it must reject it: the same cross "
        "products, written by hand, compile and give the same wrong answer. A library that "
        "relies on the compiler here is still in violation, and needs a check of its own."
    ),
    traits.NARROWED: (
        "The header uses __int128. This compiler cuts such a value short in a template argument, "
        "though it must reject that. A library that relies on the compiler here is still in "
        "violation, and needs a check of its own."
    ),
}


class News(Enum):
    """In the order of the report."""

    ERROR = "ERROR"
    VIOLATION = "NEW VIOLATION"
    REFUSAL = "NEW REFUSAL"
    LOSS = "NO LONGER TESTED"
    FIX = "UNEXPECTED PASS"
    KNOWN = "Known defect"


def news_of(case: CaseResult) -> News:
    if case.outcome is Outcome.FAIL:
        return News.KNOWN if case.expected else News.VIOLATION
    if case.outcome is Outcome.ERROR:
        return News.ERROR
    if case.outcome is Outcome.UNSUPPORTED:
        return News.LOSS
    return News.REFUSAL if case.change is Change.REFUSED or case.over_ceiling else News.FIX


def happened(case: CaseResult) -> str:
    news = news_of(case)
    if news is News.REFUSAL:
        more = (
            f"more than {case.entry} allows" if case.over_ceiling else "what it used to get right"
        )
        return (
            f"The library rejects {more}. The standard allows that, but it breaks "
            "programs that used to compile. Mend it, or accept it with bless."
        )
    if news is News.LOSS:
        return f"The case could be judged, and now cannot. {case.reason} Mend it, or accept it with bless."
    if case.change is Change.MORE_NAMES:
        return f"It now fails for {some(case.changed_names.split(), None)} too. {case.answer}"
    if case.change is Change.WRONG_VALUE:
        return f"It used to be rejected, and now gives a wrong value. {case.answer}"
    if news is not News.FIX:
        return case.answer or case.reason
    if case.entry_is_bundled:
        return (
            f"It no longer fails, though {case.entry} lists it for this release. If you have fixed "
            "it, make a list of your own with bless, and pass it with --expected-failures."
        )
    return f"It no longer fails. Remove it from {case.entry}, or run bless --only-fixes."


@dataclass
class Problem:
    results: Results
    news: News
    title: str
    cases: dict[str, CaseResult] = field(default_factory=dict)
    runs: dict[str, None] = field(default_factory=dict)
    links: list[str] = field(default_factory=list)

    @functools.cached_property
    def _defect(self) -> Defect:
        return Defect(list(self.cases.values()))

    @property
    def example(self) -> CaseResult:
        return self._defect.example

    @property
    def statement(self) -> str:
        """The line that fails. There is none if the file fails even without its cases."""
        return (
            "" if self.example.reason_kind is ReasonKind.FILE_REJECTED else self.example.statement
        )

    @property
    def unexplained_error(self) -> str:
        """The compiler's first error. There is none if the cause is known to lie in some name."""
        return "" if self.example.cause_subject else "".join(error_lines(self.example)[:1])

    @property
    def in_brief(self) -> list[str]:
        """A line for each way in which the library is wrong."""
        case = self.example
        lines = [self._happened(), *self._further_mistakes(), self._wrong_too()]
        if case.outcome is Outcome.FAIL and not case.answer:
            lines += [case.follows_from or self.statement, *error_lines(case)[:1]]
        # The reason that `bless` writes already has the example.
        return [line for line in (*lines, self._compilers_part()) if line not in self.title]

    @property
    def example_label(self) -> str:
        return "Control" if self.example.reason_kind is ReasonKind.CONTROL_REJECTED else "Example"

    @property
    def about(self) -> str:
        return f"{self.results.rule_broken_by(self.example).citation} {self.title}".strip()

    @property
    def heading(self) -> str:
        cases = count(len(self._defect.own_cases), "case")
        return f"{self.news.value}: {self.about.rstrip('.')}, {cases}"

    @property
    def size(self) -> str:
        size = count(len(self._defect.own_cases), "case")
        if blocked := len(self.cases) - len(self._defect.own_cases):
            size += f", and it keeps {blocked} more from being judged"
        if newer := sum(bool(case.newer_than_list) for case in self.cases.values()):
            size += f"; {newer} of them are newer than the list, and bless adds them"
        return size

    def facts(self, limit: int | None = 3) -> list[tuple[str, str]]:
        """Returns labelled lines. `limit` cuts the lists of cases, runs and paragraphs."""
        case, own = self.example, self._defect.own_cases
        few = 1 if limit and len(own) > limit else limit
        facts = [
            ("Required", "" if self.news is News.LOSS else self.results.rule_broken_by(case).text),
            ("Happened", self._happened()),
            ("Because", case.follows_from if case.follows_from != case.answer else ""),
            ("No cause", case.unexplained and f"None could be looked for. {case.unexplained}"),
            *(("Also", line) for line in self._further_mistakes()),
            ("Compiler", self._compilers_part()),
            ("In", self._templates()),
            ("Wrong too", self._wrong_too()),
            ("Effects", self._effects(limit and 6)),
            ("Blocks", self._blocked(limit and 6)),
            ("New", self._novelty()),
            ("Similar", case.similar_entry),
            ("Run", some(self.runs, limit and 4) if len(self.results.runs) > 1 else ""),
            ("Cases", some(dict.fromkeys([case.id, *(each.id for each in own)]), few)),
        ]
        return [(label, value) for label, value in facts if value]

    def _happened(self) -> str:
        if self.news is not News.FIX or self.example.entry_is_bundled:
            return happened(self.example)
        results = (case for run in self.results.runs for case in run.cases)
        left = {
            c.id for c in results if c.entry == self.example.entry and c.outcome is Outcome.FAIL
        }
        if not left:
            return happened(self.example)
        return (
            f"These cases no longer fail, though {count(len(left), 'case')} of {self.example.entry} "
            "still do. Run bless --only-fixes to narrow that entry."
        )

    def _further_mistakes(self) -> list[str]:
        answers = [each.answer for each in self._defect.further_examples]
        return answers + headlines.of_other_mistakes(self._defect)

    def _templates(self) -> str:
        """Names the templates that are affected, unless the title has them all."""
        case = self.example
        if self.news not in (News.VIOLATION, News.REFUSAL) or case.cause_subject == "ratio":
            return ""
        if case.cause_kind and not case.cause_subject:  # It is about the header as a whole.
            return ""
        names = {each.cause_subject or each.facility for each in self._defect.direct} & SYNOPSIS
        return "" if names <= set(re.findall(r"\w+", self.title)) else ", ".join(sorted(names))

    def _wrong_too(self) -> str:
        """Names the templates that give wrong answers where a more basic one does."""
        basic = {each.cause_subject for each in self._defect.direct}
        wrong = {
            each.facility.removesuffix("_v")
            for each in self._defect.own_cases
            if each.follows_from
            and each.reason_kind is ReasonKind.OTHER_RESULT
            and each.cause_kind is CauseKind.WRONG_RESULT
            # A product of two wrong sums says nothing against ratio_multiply.
            and not any(f"{name}<" in each.statement for name in basic - {"ratio"})
        }
        if not (names := sorted(wrong - basic - {"", "ratio"})):
            return ""
        return f"Wrong answers also come from {', '.join(names)}: through this defect, or another"

    def _effects(self, limit: int | None) -> str:
        paragraphs = [c.paragraph for c in self._defect.own_cases if c.follows_from]
        if not paragraphs or self.example.follows_from:
            return ""
        under = some(dict.fromkeys(paragraphs), limit)
        return f"Tests of other things meet it on the way: {len(paragraphs)} of its cases, under {under}"

    def _blocked(self, limit: int | None) -> str:
        paragraphs = [case.paragraph for case in self.cases.values() if case.is_blocked]
        if not paragraphs or len(paragraphs) == len(self.cases):
            return ""
        return (
            f"It keeps {count(len(paragraphs), 'more case')} from being judged, so other defects "
            f"may lie behind it, under {some(dict.fromkeys(paragraphs), limit)}"
        )

    def _compilers_part(self) -> str:
        found = {trait for case in self._defect.own_cases for trait in case.traits.split()}
        return " ".join(text for trait, text in _COMPILERS_PARTS.items() if trait in found)

    def _novelty(self) -> str:
        releases = [case.newer_than_list for case in self.cases.values() if case.newer_than_list]
        if not releases or self.news is not News.VIOLATION:
            return ""
        which = (
            "These cases are"
            if len(releases) == len(self.cases)
            else f"{len(releases)} of them are"
        )
        return (
            f"{which} new in release {max(releases)} of the suite, so the library may always have "
            "had this defect. Mend it, or list it with bless."
        )


def error_lines(case: CaseResult) -> list[str]:
    """Returns the diagnostics from the first error on. GCC puts long stacks before it."""
    said = [line for line in printable(case.diagnostics).splitlines() if line.strip(" ^~|")]
    starts = (i for i, line in enumerate(said) if "error" in line or line.strip() == case.answer)
    return said[next(starts, 0) :]


def find(results: Results) -> list[Problem]:
    """Errors come first, then broken foundations, then what spoils most cases."""
    return sorted((p for p in _merged(results) if p.news is not News.KNOWN), key=_rank)


def known(results: Results) -> list[Problem]:
    return [problem for problem in _merged(results) if problem.news is News.KNOWN]


def _merged(results: Results) -> list[Problem]:
    """What several runs have in common is one problem."""
    problems: dict[object, Problem] = {}
    for run in results.runs:
        taken: dict[object, int] = {}
        for news, title, cases in _in_run(results, run):
            # Two defects of one run stay two, even if the same words describe them.
            taken[news, title] = number = taken.get((news, title), 0) + 1
            problem = problems.setdefault((news, title, number), Problem(results, news, title))
            problem.runs[run.name] = None
            problem.links = sorted({*problem.links, *(c.entry_upstream for c in cases)} - {""})
            for case in cases:
                problem.cases.setdefault(case.id, case)
    return list(problems.values())


def _in_run(results: Results, run: Run) -> Iterator[tuple[News, str, list[CaseResult]]]:
    by_entry: dict[str, list[CaseResult]] = defaultdict(list)
    for defect in run.defects:
        # What a user has listed under one reason is shown as one, and under two reasons as two.
        parts: dict[News, list[CaseResult]] = defaultdict(list)
        for case in defect.cases:
            is_listed = case.expected and case.entry_reason
            (by_entry[case.entry_reason] if is_listed else parts[news_of(case)]).append(case)
        yield from ((news, headlines.of_defect(Defect(part)), part) for news, part in parts.items())
    yield from ((News.KNOWN, reason, cases) for reason, cases in by_entry.items())

    has_violation = any(not case.expected for defect in run.defects for case in defect.cases)
    others: dict[tuple[News, str, str], list[CaseResult]] = defaultdict(list)
    for case in run.cases:
        if case.expected or (news := news_of(case)) is News.VIOLATION:
            continue
        if has_violation and case.reason_kind is ReasonKind.AS_IN_PLAIN_BUILD:
            continue  # It only repeats a violation.
        if news is News.REFUSAL:  # One edit has one line, however many paragraphs it reaches.
            place = f" at {case.error_at}" if case.error_at else ""
            others[news, f"A computation that used to be exact is rejected{place}", ""].append(case)
        else:
            title = case.entry_reason or results.requirement_of(case).title
            others[news, title, case.reason if news is News.ERROR else case.entry].append(case)
    yield from ((news, title, cases) for (news, title, _), cases in others.items())


def _rank(problem: Problem) -> tuple[int, bool, int]:
    case = problem.example
    is_basic = case.foundation or case.cause_subject == "ratio"
    return list(News).index(problem.news), not is_basic, -len(problem.cases)
