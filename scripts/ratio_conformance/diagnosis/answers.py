"""The library's own answer to a claim, read from diagnostics that quote a type of ours."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from ..cases.claims import Answer, Claim, Form
from ..toolchain import diagnostics
from ..verdicts.sifting import Sifter

_INCLUDE = "#include <ratio>\n"
_NUMBER = r"-?(?:0x[0-9a-fA-F]+|\d+)"
_SAID = re.compile(
    r"ratio_answer<(\d[-\w, ]*)> ?, ?(?:Type ?= ?)?(.{0,2000}?) ?, ?[\w:= ]*ratio_end"
)


def ask(claims: Iterable[Claim], sifter: Sifter) -> dict[Claim, Answer]:
    """Some may go unanswered: a subject that is rejected, or a value that is no constant."""
    machinery = Path(__file__).with_name("answers.h").read_text(encoding="utf-8")
    preamble = sifter.standard_preamble
    if _INCLUDE not in preamble:  # Never twice: it may have no guard.
        preamble += _INCLUDE
    silent, speaking = (
        f"{preamble}\nconstexpr bool ratio_silent = {truth};\n{machinery}"
        for truth in ("true", "false")
    )
    questions = {_question(n, claim): claim for n, claim in enumerate(dict.fromkeys(claims))}
    numbered = list(questions.values())
    # After an error a compiler goes on with made-up values, so only what compiles is asked.
    sound = sifter.with_preamble(silent).sift(questions, likely_accepted=True)
    questions = {
        question: claim for question, claim in questions.items() if sound[question].accepted
    }
    answers: dict[Claim, Answer] = {}
    # A compiler may stop at a limit of errors, so ask again while it tells something new.
    while pending := [question for question, claim in questions.items() if claim not in answers]:
        program = diagnostics.labelled_program(sifter.spell("\n".join([speaking, *pending])), [])
        output = sifter.compile(program, sifter.build.driver.QUIET_FLAGS).output
        said = _SAID.findall(diagnostics.spelled_out(output))
        for text, spelled in said:
            number, *numbers = (int(n, 0) for n in re.findall(_NUMBER, text))
            answers[numbered[number]] = _answer(_form(numbered[number]), numbers, spelled)
        if not said:
            break
    return answers


def _form(claim: Claim) -> Form:
    return Form.TYPE if claim.form is Form.TERMS and not claim.ratio else claim.form


def _question(number: int, claim: Claim) -> str:
    form, about, written = _form(claim), claim.subject, "0"
    if form is Form.TERMS and claim.ratio:
        about, written = ", ".join(claim.ratio.arguments), f"sizeof({claim.subject})"
    return (
        f'static_assert(sizeof(ratio_asked::{form.value}<{number}, {about}>) + {written} > 0, "");'
    )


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
