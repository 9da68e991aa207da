"""The library's own answer to a claim, read from diagnostics that quote a type of ours."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from ..cases.claims import Answer, Claim, Form
from ..toolchain import diagnostics
from .sifting import Sifter

_NUMBER = r"-?(?:0x[0-9a-fA-F]+|\d+)"
_SAID = re.compile(
    r"ratio_answer<(\d[-\w, ]*)> ?, ?(?:Type ?= ?)?(.{0,2000}?) ?, ?[\w:= ]*ratio_end"
)


def ask(claims: Sequence[Claim], sifter: Sifter) -> dict[Claim, Answer]:
    """Some may go unanswered: a subject that is rejected, or a value that is no constant."""
    machinery = Path(__file__).with_name("answers.h").read_text(encoding="utf-8")
    answers: dict[Claim, Answer] = {}
    # A compiler may stop at a limit of errors, so ask again while it tells something new.
    while pending := [claim for claim in claims if claim not in answers]:
        questions = "".join(_question(n, claim) for n, claim in enumerate(pending))
        program = sifter.spell(f"{sifter.standard_preamble}\n{machinery}\n{questions}")
        said = _SAID.findall(diagnostics.spelled_out(sifter.compile(program, quiet=True).output))
        for text, spelled in said:
            number, *numbers = (int(n, 0) for n in re.findall(_NUMBER, text))
            answers[pending[number]] = _answer(_form(pending[number]), numbers, spelled)
        if not said:
            break
    return answers


def _form(claim: Claim) -> Form:
    return Form.TYPE if claim.form is Form.TERMS and not claim.ratio else claim.form


def _question(number: int, claim: Claim) -> str:
    form, about = _form(claim), claim.subject
    if form is Form.TERMS and claim.ratio:
        about = ", ".join(claim.ratio.arguments)
    return f'static_assert(sizeof(ratio_asked::{form.value}<{number}, {about}>) > 0, "");\n'


def _answer(form: Form, numbers: list[int], spelled: str) -> Answer:
    if form is Form.TERMS:
        n, d, num, den = numbers
        return Answer(arguments=(n, d), terms=(num, den))
    if form is Form.TYPE:
        kind, n, d = numbers
        if kind == 1:
            return Answer(arguments=(n, d))
        return Answer(terms=(n, d) if kind else None, other_type=spelled)
    if form is Form.COMPARISON:
        value, *has_base = numbers
        bases = tuple(base for base in (False, True) if has_base[base])
        return Answer(value=None if value < 0 else value, bases=bases)
    return Answer(value=numbers[0])
