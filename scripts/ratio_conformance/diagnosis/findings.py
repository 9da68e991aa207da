"""Asking the library about claims, and describing those that it gets wrong."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from ..cases.claims import Answer, Claim, Form, Ratio
from ..cases.oracle import ARITHMETIC, SI_EXPONENTS, Expression, rule
from ..cases.reserved_names import SYNOPSIS
from ..cases.traits import traits_of
from ..results import wording
from ..results.causes import Cause, CauseKind
from ..toolchain import diagnostics
from ..verdicts.sifting import Sifter
from . import answers


class Finding(NamedTuple):
    """One thing that is wrong with the library."""

    cause: Cause
    answer: str  # A sentence that shows it.
    requirement: str = ""  # The rule that it breaks. If empty, that of the case that shows it.
    claim: Claim | None = None
    got: Answer | None = None
    foundation: str = ""  # The basic step that it breaks, if any. Each such step is one problem.
    diagnostics: str = ""  # If the subject is rejected.
    error_at: str = ""

    @property
    def is_formed(self) -> bool:
        """Whether the claim's subject compiles."""
        return self.cause.kind is CauseKind.INCONSTANT or self.got is not None


def findings_in(claims: Iterable[Claim], sifter: Sifter) -> dict[Claim, Finding]:
    """Returns a finding for each claim that the library is seen to get wrong."""
    findings, said = inquire(claims, sifter)
    return findings | {c: wrong(c, answer) for c, answer in said.items() if not answer.meets(c)}


def inquire(
    claims: Iterable[Claim], sifter: Sifter
) -> tuple[dict[Claim, Finding], dict[Claim, Answer]]:
    """Returns findings for the subjects that are rejected or no constants, and the others' answers."""
    claims = list(dict.fromkeys(claims))
    said = answers.ask(claims, sifter)
    silent = [claim for claim in claims if claim not in said]
    formed = sifter.sift((claim.formation for claim in silent), likely_accepted=False)
    rejected = [claim for claim in silent if not formed[claim.formation].accepted]
    findings = {claim: _rejects(claim, formed[claim.formation].output) for claim in rejected}
    values = [claim for claim in silent if claim.form is Form.VALUE and claim not in findings]
    constant = sifter.sift((f"constexpr {c.formation}" for c in values), likely_accepted=False)
    for claim in values:
        if not constant[f"constexpr {claim.formation}"].accepted:
            findings[claim] = _finding(claim, CauseKind.INCONSTANT, wording.is_inconstant(claim))
    return findings, said


def _rejects(claim: Claim, output: str) -> Finding:
    return _finding(claim, CauseKind.REJECTS, wording.is_rejected(claim))._replace(
        diagnostics=diagnostics.excerpt(output, "error"),
        error_at=diagnostics.first_error_at(output),
    )


def wrong(claim: Claim, got: Answer) -> Finding:
    """Returns the finding of a library that answers a claim with something else."""
    return _finding(claim, _symptom(claim, got), wording.gives(claim, got))._replace(got=got)


def _symptom(claim: Claim, got: Answer) -> CauseKind:
    if got.has_wrong_base(claim):
        return CauseKind.WRONG_BASE
    terms = got.terms or got.arguments
    if claim.form is Form.TYPE and isinstance(claim.wanted, Ratio):
        if terms and (not terms[1] or Fraction(*terms) != Fraction(*claim.wanted.terms)):
            return CauseKind.WRONG_RESULT
        if got.other_type or not terms:
            return CauseKind.NOT_A_RATIO
        return CauseKind.NEGATIVE_DEN if terms[1] < 0 else CauseKind.UNREDUCED
    return CauseKind.WRONG_RESULT


def _finding(claim: Claim, symptom: CauseKind, answer: str) -> Finding:
    is_about_a_name = claim.ratio or claim.facility in SYNOPSIS - {"ratio"}
    is_value = claim.form is not Form.TYPE or (isinstance(claim.wanted, Ratio) and not claim.ratio)
    if not (is_about_a_name and is_value):  # A member, a macro or a mere type.
        return Finding(Cause(subject=claim.facility), answer, claim=claim)
    cause = Cause(symptom, claim.facility, traits_of(claim))
    return Finding(cause, answer, _requirement(claim, symptom), claim)


def _requirement(claim: Claim, symptom: CauseKind) -> str:
    if claim.ratio:
        return "exact-representation" if symptom is CauseKind.REJECTS else "lowest-terms"
    template = claim.facility.removeprefix("ratio_")
    is_plain = len(claim.operands) == 2 and not claim.disguises
    if is_plain and symptom is not CauseKind.WRONG_BASE and not template.endswith("_v"):
        return rule(Expression(template, tuple(each.terms for each in claim.operands))).requirement
    return requirement_for_results_of(claim.facility)


def requirement_for_results_of(name: str) -> str:
    """Returns the key of the rule that says what a name of the library must give."""
    template = name.removeprefix("ratio_")
    if name in SI_EXPONENTS:
        size = abs(SI_EXPONENTS[name])
        return (
            "si-typedefs" if size <= 18 else "extreme-prefixes" if size <= 24 else "newest-prefixes"
        )
    if name.endswith("_v"):
        return "comparison-variables"
    if template in ARITHMETIC:
        return "arithmetic-result"
    of_others = {
        "ratio": "members",
        "equal": "equality",
        "not_equal": "equality",
        "less": "ordering",
    }
    return of_others.get(template, "derived-orderings")
