"""The sentences about a case. Each can be reworded with no change in behaviour."""

from __future__ import annotations

import re

from ..cases.claims import Answer, Claim, Form, Ratio


def gives(claim: Claim, answer: Answer) -> str:
    """What the subject is, and what it must be."""
    wanted = claim.wanted
    if wanted is None:
        must = "be ill-formed"
    elif claim.form is Form.TERMS and isinstance(wanted, Ratio):
        must = "have num {} and den {}".format(*wanted.arguments)
    elif answer.has_wrong_base(claim):
        must = f"derive from bool_constant<{_cpp(wanted)}>"
    else:
        must = f"be {_cpp(wanted)}"
    return f"{_cpp(claim.subject)} {_got(claim, answer)}; it must {must}"


def _got(claim: Claim, answer: Answer) -> str:
    if answer.other_type:
        no_ratio = claim.form is Form.TYPE and isinstance(claim.wanted, Ratio)
        terms = ", with num {} and den {}".format(*answer.terms) if answer.terms else ""
        return f"is {answer.other_type}{', which is no ratio' if no_ratio else ''}{terms}"
    if answer.terms:
        return "has num {} and den {}".format(*answer.terms)
    if answer.arguments:
        return "is ratio<{}, {}>".format(*answer.arguments)
    if answer.value is None:
        return "has no constant value"
    is_truth = not isinstance(claim.wanted, str) and answer.value in (0, 1)
    value = _cpp(bool(answer.value)) if is_truth else answer.value
    bases = " and ".join(f"bool_constant<{_cpp(base)}>" for base in answer.bases)
    base = f", but its base is {bases or 'no public bool_constant'}"
    return f"is {value}{base if answer.has_wrong_base(claim) else ''}"


def compiles(claim: Claim) -> str:
    return f"{_cpp(claim.subject)} compiles; it must be ill-formed"


def is_rejected(claim: Claim) -> str:
    is_macro = claim.facility == claim.subject
    return f"{_cpp(claim.subject)} {'is not defined' if is_macro else 'does not compile'}"


def is_inconstant(claim: Claim) -> str:
    return f"{_cpp(claim.subject)} compiles, but is not a constant; it must be {_cpp(claim.wanted)}"


def _cpp(value: Ratio | bool | str | None) -> str:
    """Without the std:: of the library's own names."""
    if isinstance(value, bool):
        return str(value).lower()
    text = value.cpp if isinstance(value, Ratio) else str(value)
    return re.sub(r"\bstd::(?=ratio|[a-z]+\b(?!_))", "", text)
