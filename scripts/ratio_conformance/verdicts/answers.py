"""The library's own answer to a claim, read from diagnostics that quote a type of ours."""

from __future__ import annotations

import re
from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from ..cases.claims import COMPARISON, TERMS, TYPE, Claim
from .sifting import Sifter

_NUMBER = r"-?(?:0x[0-9a-fA-F]+|\d+)"
_SAID = re.compile(
    r"ratio_answer<(\d[-\w, ]*)> ?, ?(?:Type ?= ?)?(.{0,2000}?) ?, ?[\w:= ]*ratio_end"
)
_TRUTH = {0: "false", 1: "true"}


class Answer(NamedTuple):
    numbers: tuple[int, ...]
    type: str


def ask(claims: Sequence[Claim], sifter: Sifter) -> dict[Claim, Answer]:
    """Some may go unanswered: a subject that is rejected, or a value that is no constant."""
    machinery = Path(__file__).with_name("answers.h").read_text(encoding="utf-8")
    answers: dict[Claim, Answer] = {}
    # A compiler may stop at a limit of errors, so ask again while it tells something new.
    while pending := [claim for claim in claims if claim not in answers]:
        questions = "".join(_question(n, claim) for n, claim in enumerate(pending))
        program = sifter.spell(f"{sifter.standard_preamble}\n{machinery}\n{questions}")
        said = _SAID.findall(sifter.compile(program, quiet=True).output)
        for text, spelled in said:
            number, *numbers = (int(n, 0) for n in re.findall(_NUMBER, text))
            answers[pending[number]] = Answer(tuple(numbers), spelled)
        if not said:
            break
    return answers


def _question(number: int, claim: Claim) -> str:
    written = re.fullmatch(r"std::ratio<([^<>]*)>", claim.subject)
    form, arguments = claim.form, claim.subject
    if form == TERMS:
        form, arguments = (TERMS, written[1]) if written else (TYPE, arguments)
    return f'static_assert(sizeof(ratio_asked::{form}<{number}, {arguments}>) > 0, "");\n'


def brief(text: str) -> str:
    return re.sub(r"\bstd::(?=ratio|[a-z]+\b(?!_))", "", text)


def describe(claim: Claim, answer: Answer) -> str:
    """What the subject is, and what it must be."""
    got = _got(claim, answer)
    if not claim.wanted:
        return f"{brief(claim.subject)} {got}; it must be ill-formed"
    wanted = f"be {brief(claim.wanted)}"
    if claim.form == TERMS:
        wanted = "have num {} and den {}".format(*claim.wanted.split(", "))
    elif has_wrong_base(claim, answer):
        wanted = f"derive from bool_constant<{claim.wanted}>"
    return f"{brief(claim.subject)} {got}; it must {wanted}"


def _got(claim: Claim, answer: Answer) -> str:
    numbers = answer.numbers
    if claim.form == COMPARISON:
        if numbers[0] not in _TRUTH:
            return "has no constant value"
        bases = [f"bool_constant<{_TRUTH[b]}>" for b in _TRUTH if numbers[1 + b]]
        base = f", but its base is {' and '.join(bases) or 'no public bool_constant'}"
        return f"is {_TRUTH[numbers[0]]}{base if has_wrong_base(claim, answer) else ''}"
    if claim.form == TERMS and len(numbers) == 4:
        return f"has num {numbers[2]} and den {numbers[3]}"
    if claim.form in (TYPE, TERMS):
        kind, n, d = numbers
        if kind == 1:
            return f"is ratio<{n}, {d}>"
        no_ratio = ", which is no ratio" if "ratio<" in claim.wanted else ""
        return f"is {answer.type}{no_ratio}" + (f", with num {n} and den {d}" if kind else "")
    is_truth = claim.wanted in ("", *_TRUTH.values())
    return f"is {_TRUTH.get(numbers[0], numbers[0]) if is_truth else numbers[0]}"


def has_wrong_base(claim: Claim, answer: Answer) -> bool:
    """The value is right, and only the base is not."""
    if claim.form != COMPARISON or _TRUTH.get(answer.numbers[0]) != claim.wanted:
        return False
    return not answer.numbers[1 + answer.numbers[0]]


def holds(claim: Claim, answer: Answer) -> bool:
    """For a claim whose wanted value is spelled in literals."""
    if claim.form == COMPARISON:
        return _TRUTH.get(answer.numbers[0]) == claim.wanted and not has_wrong_base(claim, answer)
    if claim.form == TERMS:
        return ", ".join(map(str, answer.numbers[2:])) == claim.wanted
    if claim.form == TYPE:
        return _got(claim, answer) == f"is {brief(claim.wanted)}"
    return _TRUTH.get(answer.numbers[0]) == claim.wanted


def lowest_terms(claim: Claim, answer: Answer) -> Claim:
    """What a claim on a ratio's terms wants, from the arguments that the compiler worked out."""
    value = Fraction(*answer.numbers[:2])
    return claim._replace(wanted=f"{value.numerator}, {value.denominator}")
