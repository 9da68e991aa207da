"""From failures to defects. From outside a library that is a judgement; the rules are all here.

Failures with one symptom in one template are a fault. Faults that are related are one defect.
"""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from ..cases import traits
from ..cases.oracle import SI_EXPONENTS
from .case_result import CaseResult
from .causes import Symptom, Why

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
_OF_VALUES = {Symptom.WRONG_RESULT, Symptom.REJECTS, Symptom.INCONSTANT}
_OF_NAMES = {Symptom.CLASH, Symptom.TAKES_NAMES}
_PLACES = {traits.FIRST, traits.SECOND}
_SIZES = {traits.LARGE, traits.LIMIT}
_FLAWS = {traits.ZERO_DENOMINATOR, traits.MOST_NEGATIVE}


@dataclass(frozen=True)
class Defect:
    cases: list[CaseResult]

    @functools.cached_property
    def example(self) -> CaseResult:
        return min(self.cases, key=simplicity)

    @functools.cached_property
    def direct(self) -> list[CaseResult]:
        """The cases that show the defect as its example does."""
        return [case for case in self.cases if case.cause_kind is self.example.cause_kind]


def simplicity(case: CaseResult) -> tuple[object, ...]:
    """A case that shows the cause itself, with the library's answer, in the fewest digits."""
    is_pair, is_ratio = case.reason_kind is Why.CONFLICT, case.cause_subject == "ratio"
    return (
        not is_pair,
        bool(case.follows_from),
        not is_ratio,
        not case.answer,
        case.traits == traits.UNKNOWN,
        case.complexity,
        case.id,
    )


class _Fault:
    def __init__(self, cases: list[CaseResult]) -> None:
        self.cases = cases
        self.kind, self.subject = cases[0].cause_kind, cases[0].cause_subject
        self.family = _FAMILIES.get(self.subject.removesuffix("_v"), self.subject)
        self.is_of_values = self.kind in _OF_VALUES
        each = [set(case.traits.split()) for case in cases]
        self.negative_dens = {traits.NEGATIVE_DEN in found for found in each}
        each = [found - {traits.NEGATIVE_DEN} for found in each]
        known = [found for found in each if traits.UNKNOWN not in found]
        self.always, self.ever = set.intersection(*known or each), set.union(*each)
        self.is_large = traits.LARGE in self.always
        self.is_vague = not known
        self.lines = {case.error_at for case in cases} - {""}
        self.statements = {case.statement for case in cases} - {""}
        self.facilities = {case.facility for case in cases} - {""}


def find(failures: Iterable[CaseResult]) -> list[Defect]:
    groups: list[list[_Fault]] = []
    for fault in _faults(list(failures)):
        near = [g for g in groups if any(_follows(fault, f) or _follows(f, fault) for f in g)]
        groups = [group for group in groups if all(group is not other for other in near)]
        groups.append([*(each for group in near for each in group), fault])
    return [Defect([case for fault in group for case in fault.cases]) for group in groups]


def _faults(failures: list[CaseResult]) -> list[_Fault]:
    # What ratio itself lets through gets through as an operand, a divisor or a result too.
    lax = (
        c for c in failures if (c.cause_kind, c.cause_subject) == (Symptom.TAKES_INVALID, "ratio")
    )
    let_through = _FLAWS.intersection(trait for case in lax for trait in case.traits.split())
    faults: dict[object, list[CaseResult]] = defaultdict(list)
    for case in sorted(failures, key=lambda case: case.cause_subject != "ratio"):
        key: object = case.cause_kind, case.cause_subject
        if flaws := let_through.intersection(case.traits.split()):
            key = max(flaws)
        elif not case.cause_kind:
            key = case.requirement or case.paragraph, case.file
        faults[key].append(case)
    return list(map(_Fault, faults.values()))


def _follows(a: _Fault, b: _Fault) -> bool:
    """Whether `a` is likely to come from what `b` comes from."""
    if a.lines & b.lines:  # The library rejects both in one place.
        return True
    if all(a.negative_dens) and any(b.negative_dens):  # One gcd serves every template.
        return True
    if a.is_of_values and b.is_of_values:
        if a.is_vague:
            return b.family in (a.family, "ratio")
        if b.subject == "ratio" and a.family in _ARITHMETIC:  # A result is reduced as a ratio is.
            return bool(b.always) and b.always <= a.always
        if a.family == b.family:
            return b.always <= a.always and (a.is_large == b.is_large or bool(b.always - _SIZES))
        both_wrong = a.kind is b.kind is Symptom.WRONG_RESULT
        return both_wrong and a.is_large and b.is_large and {a.family, b.family} == _ARITHMETIC
    if a.kind is Symptom.OVERFLOWS and b.kind is Symptom.WRONG_RESULT:
        if b.subject == "ratio":
            return bool(b.always - _SIZES) and b.always <= a.always
        return b.is_large and b.family in _ARITHMETIC  # Wrong digits can hide an overflow.
    if a.kind is Symptom.NONE and b.kind is Symptom.TAKES_NAMES:
        return a.cases[0].requirement in {case.requirement for case in b.cases}
    if {a.kind, b.kind} <= _OF_NAMES:
        return a.subject == b.subject or bool(set(a.subject.split()) & set(b.subject.split()))
    return a.kind is b.kind and _are_alike(a, b)


def _are_alike(a: _Fault, b: _Fault) -> bool:
    """For one symptom in two templates, or one requirement in two files."""
    if a.kind is Symptom.NONE:
        is_one_rule = a.cases[0].requirement == b.cases[0].requirement
        if is_one_rule and a.statements & b.statements:
            return True
        shared = a.facilities & b.facilities
        return bool(shared) and (
            is_one_rule or (a.facilities == b.facilities and "ratio" not in shared)
        )
    if a.kind is Symptom.MISSING and a.subject.endswith("_v"):
        return b.subject.endswith("_v")
    if a.kind in (Symptom.TAKES_NON_RATIO, Symptom.TAKES_INVALID) and a.family != b.family:
        shared = (a.ever & b.ever) - _PLACES - {traits.NOT_A_RATIO}
        return a.ever & _PLACES == b.ever & _PLACES and bool(shared)
    if a.kind is Symptom.NOT_A_RATIO and {a.family, b.family} == _ARITHMETIC:
        return True
    return a.kind is Symptom.WRONG_BASE or (a.family == b.family and a.subject != "ratio")
