"""From failures to defects. From outside a library that is a judgement; the rules are all here.

The failures that rely on one broken foundation are one defect. Of the others, those with one symptom
in one template are a group, and groups that are related are one defect.
"""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

from ..cases import traits
from ..cases.claims import DISGUISES
from ..cases.oracle import SI_EXPONENTS
from .case_result import CaseResult
from .causes import CauseKind, ReasonKind

T = TypeVar("T")

# Templates that a library builds on one another.
_FAMILIES = {
    **dict.fromkeys(("ratio_add", "ratio_subtract"), "sums"),
    **dict.fromkeys(("ratio_multiply", "ratio_divide"), "products"),
    **dict.fromkeys(("ratio_equal", "ratio_not_equal"), "equality"),
    **dict.fromkeys(
        ("ratio_less", "ratio_less_equal", "ratio_greater", "ratio_greater_equal"), "order"
    ),
    **dict.fromkeys(SI_EXPONENTS, "prefixes"),
}
_ARITHMETIC = {"sums", "products"}
_OF_VALUES = {
    CauseKind.WRONG_RESULT,
    CauseKind.REJECTS,
    CauseKind.INCONSTANT,
    CauseKind.UNREDUCED,
    CauseKind.NEGATIVE_DEN,
}
_OF_FORM = {CauseKind.UNREDUCED, CauseKind.NEGATIVE_DEN}  # The right number, not in lowest terms.
_OF_ANSWERS = {*_OF_FORM, CauseKind.WRONG_RESULT, CauseKind.NOT_A_RATIO, CauseKind.WRONG_BASE}
_OF_NAMES = {CauseKind.CLASH, CauseKind.TAKES_NAMES, CauseKind.DEFINES_KEYWORDS}
_OF_CHECKS = {CauseKind.TAKES_NON_RATIO, CauseKind.TAKES_INVALID}
_PLACES = {traits.FIRST, traits.SECOND}
_SIZES = {traits.LARGE, traits.LIMIT}
_FLAWS = {traits.ZERO_DENOMINATOR, traits.MOST_NEGATIVE}


def family_of(name: str) -> str:
    return _FAMILIES.get(name.removesuffix("_v"), name)


@dataclass(frozen=True)
class Defect:
    cases: list[CaseResult]

    @functools.cached_property
    def example(self) -> CaseResult:
        return min(self.cases, key=simplicity)

    @property
    def paragraph(self) -> str:
        """The paragraph that the defect violates."""
        return self.example.cause_paragraph or self.example.paragraph

    @functools.cached_property
    def direct(self) -> list[CaseResult]:
        """The cases that show the defect as its example does."""
        return [case for case in self.cases if case.cause_kind is self.example.cause_kind]

    @functools.cached_property
    def own_cases(self) -> list[CaseResult]:
        """The cases that show the defect, without those that it only keeps from being judged."""
        return [case for case in self.cases if not case.is_blocked] or self.cases

    @functools.cached_property
    def further_examples(self) -> list[CaseResult]:
        """A case for each other way in which something is wrong, so that a merger hides nothing."""
        is_of_ratio = self.example.cause_subject == "ratio"  # The templates only pass that on.
        ways: dict[tuple[CauseKind, str], list[CaseResult]] = defaultdict(list)
        for case in sorted(self.cases, key=simplicity):
            if (
                case.answer
                and not case.follows_from
                and (case.cause_subject == "ratio" or not is_of_ratio)
            ):
                ways[case.cause_kind, case.cause_subject or case.facility].append(case)
        first: dict[object, CaseResult] = {}
        for (kind, name), cases in ways.items():
            if not (name.endswith("_v") and (kind, name.removesuffix("_v")) in ways):
                first.setdefault(_way(cases), cases[0])
        return [case for case in first.values() if case.answer != self.example.answer]


def _way(cases: list[CaseResult]) -> object:
    """Returns what cases of one symptom in one name must share with others to be wrong alike."""
    kind, name = cases[0].cause_kind, cases[0].cause_subject or cases[0].facility
    if kind in _OF_CHECKS:  # Alike if they let the same operands through, in the same places.
        found = {trait for case in cases for trait in case.traits.split()}
        return kind, name == "ratio", frozenset(found & (_PLACES | _FLAWS | DISGUISES.keys()))
    if kind in (*_OF_VALUES, CauseKind.NONE, CauseKind.OVERFLOWS, CauseKind.CLASH):
        return kind, name
    return kind  # The headline lists the names, and the rest would be the same for each.


def simplicity(case: CaseResult) -> tuple[object, ...]:
    """Sorts first a case that shows the cause itself, with the library's answer, in few digits."""
    is_pair, is_ratio = case.reason_kind is ReasonKind.CONFLICT, case.cause_subject == "ratio"
    return (
        not is_pair,
        case.is_blocked,
        bool(case.follows_from),
        not is_ratio,
        case.cause_kind is not CauseKind.WRONG_RESULT,  # A silent mistake is the worse one.
        not case.answer,
        not case.cause_kind,
        case.reason_kind is ReasonKind.CONTROL_REJECTED,
        -len(case.names.split()),
        case.traits == traits.UNKNOWN,
        case.complexity,
        case.id,
    )


class _Group:
    """The failures with one symptom in one template."""

    def __init__(self, cases: list[CaseResult]) -> None:
        self.cases = cases
        self.kind, self.subject = cases[0].cause_kind, cases[0].cause_subject
        self.family, self.requirement = family_of(self.subject), cases[0].requirement
        self.is_of_values = self.kind in _OF_VALUES
        each = [set(case.traits.split()) for case in cases]
        known = [found for found in each if traits.UNKNOWN not in found]
        self.always, self.ever = set.intersection(*known or each), set.union(*each)
        self.is_large = traits.LARGE in self.always
        self.is_vague = not known
        self.statements = {case.statement for case in cases} - {""}
        self.facilities = {case.facility for case in cases} - {""}


def find(failures: Iterable[CaseResult]) -> list[Defect]:
    by_foundation = defaultdict(list)
    for case in failures:
        by_foundation[case.foundation].append(case)
    related = _joined(
        _by_symptom(by_foundation.pop("", [])), lambda a, b: _follows(a, b) or _follows(b, a)
    )
    others = ([case for each in joined for case in each.cases] for joined in related)
    groups = [(cases, _lines_that_reject(cases)) for cases in (*by_foundation.values(), *others)]
    # Groups that the library rejects on one line are one defect.
    by_line = _joined(groups, lambda a, b: not a[1].isdisjoint(b[1]))
    return [Defect([case for cases, _ in each for case in cases]) for each in by_line]


def _lines_that_reject(cases: list[CaseResult]) -> set[str]:
    """Returns the library's lines with an error that the cause of some case accounts for."""
    rejected = (c for c in cases if not c.is_blocked and c.cause_kind not in _OF_ANSWERS)
    return {case.error_at for case in rejected} - {""}


def _joined(items: Iterable[T], are_related: Callable[[T, T], bool]) -> list[list[T]]:
    """Returns groups of the items that are related, directly or through other items."""
    groups: list[list[T]] = []
    for item in items:
        near = [group for group in groups if any(are_related(item, each) for each in group)]
        groups = [group for group in groups if all(group is not other for other in near)]
        groups.append([*(each for group in near for each in group), item])
    return groups


def _by_symptom(failures: list[CaseResult]) -> list[_Group]:
    # What ratio itself lets through gets through as an operand, a divisor or a result too.
    lax = (
        c for c in failures if (c.cause_kind, c.cause_subject) == (CauseKind.TAKES_INVALID, "ratio")
    )
    let_through = _FLAWS.intersection(trait for case in lax for trait in case.traits.split())
    groups: dict[object, list[CaseResult]] = defaultdict(list)
    for case in sorted(failures, key=lambda case: case.cause_subject != "ratio"):
        key: object = case.cause_kind, case.cause_subject
        if flaws := let_through.intersection(case.traits.split()):
            key = max(flaws)
        elif not case.cause_kind:
            macro = "" if case.facility else case.cause_subject
            key = case.requirement or case.paragraph, case.file, macro
        groups[key].append(case)
    return list(map(_Group, groups.values()))


def _follows(a: _Group, b: _Group) -> bool:
    """Whether `a` is likely to come from what `b` comes from."""
    if a.is_of_values and b.is_of_values:
        return _are_wrong_alike(a, b)
    if (a.kind, b.kind) == (CauseKind.OVERFLOWS, CauseKind.WRONG_RESULT):
        return b.is_large and b.family in _ARITHMETIC  # Wrong digits can hide an overflow.
    if {a.kind, b.kind} <= _OF_NAMES:
        return _take_the_same_names(a, b)
    if a.kind is not b.kind:
        return False
    if a.kind is CauseKind.NONE:
        return _fail_the_same_test(a, b)
    if a.kind in _OF_CHECKS and a.family != b.family:
        return _let_the_same_operands_through(a, b)
    return a.family == b.family and a.subject != "ratio"


def _are_wrong_alike(a: _Group, b: _Group) -> bool:
    """Whether two groups of wrong or missing values have one source. The first rule decides."""
    # Nothing is known of the operands, as in a sum of sums. Or ratio leaves a sum unreduced.
    if a.is_vague or (a.kind in _OF_FORM and b.family == "ratio"):
        return b.family in (a.family, "ratio")
    # A sum and a product are wrong only for large operands, so they share a multiplication.
    if a.family != b.family:
        are_both_wrong = a.kind is b.kind is CauseKind.WRONG_RESULT
        return are_both_wrong and a.is_large and b.is_large and {a.family, b.family} == _ARITHMETIC
    # A sum is unreduced, and a difference has its sign on the denominator.
    if {a.kind, b.kind} <= _OF_FORM:
        return True
    # A sum and a difference both go wrong only for negative operands.
    return b.always <= a.always and (a.is_large == b.is_large or bool(b.always - _SIZES))


def _take_the_same_names(a: _Group, b: _Group) -> bool:
    """For example, a global `sign` fails as a program's own name, and clashes with a header."""
    is_one_rule = a.kind is b.kind is CauseKind.TAKES_NAMES and a.requirement == b.requirement
    return is_one_rule or bool(set(a.subject.split()) & set(b.subject.split()))


def _fail_the_same_test(a: _Group, b: _Group) -> bool:
    """For failures with no known cause. For example, two files each derive from a final ratio."""
    if a.requirement != b.requirement:  # A virtual base also keeps its class from being literal.
        return bool(a.facilities) and a.facilities == b.facilities and "ratio" not in a.facilities
    if not (a.facilities or b.facilities):  # Two files each find a packing left on.
        return bool(a.requirement) and a.subject == b.subject
    return bool(a.statements & b.statements or a.facilities & b.facilities)


def _let_the_same_operands_through(a: _Group, b: _Group) -> bool:
    """For example, a sum and a comparison each take a const ratio as their second operand."""
    shared = a.ever & b.ever
    return bool(shared & _PLACES and shared - _PLACES - {traits.NOT_A_RATIO})
