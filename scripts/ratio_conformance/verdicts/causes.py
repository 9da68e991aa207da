"""Explaining failures: the library's own answer, and the simplest part of the case that is wrong.

Nothing here changes an outcome, and nothing here is compiled for a case that did not fail.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..cases import spelling
from ..cases.claims import COMPARISON, TERMS, TYPE, VALUE, Claim, claim_in
from ..cases.library import LIBRARY_NAME
from ..cases.model import Batch, Case, Kind
from ..cases.oracle import ARITHMETIC, SI_EXPONENTS, TEMPLATES, Expression, Operand, rule
from ..results.record import Outcome
from ..toolchain.builds import Build
from . import answers
from .answers import Answer, brief
from .judge import ACCEPTED, Verdicts
from .sifting import Sifter, Witnesses
from .verdict import PASS, Settled, Verdict

_PLAIN = "#include <climits>\n#include <cstdint>\n#include <ratio>\n"
_PLAIN += "constexpr std::intmax_t M = INTMAX_MAX;\n"
_OPERAND = r"std::ratio<(?:[-+*/ ,()\dM]|INT_MAX)+>"
_BINARY = re.compile(rf"std::ratio_({'|'.join(TEMPLATES)})<({_OPERAND}), ({_OPERAND})>")
_WRONG = "The library gives another result."
# What the standard defines each comparison by, and whether it swaps the operands.
_DEFINED_BY = {
    "not_equal": ("equal", False),
    "less_equal": ("less", True),
    "greater": ("less", True),
    "greater_equal": ("less", False),
}


class _Fault(NamedTuple):
    """A claim that the library gets wrong."""

    cause: str
    answer: str
    formed: bool


def explain(batch: Batch, verdicts: Verdicts, build: Build, witnesses: Witnesses) -> Verdicts:
    failed = {case: v for case, v in verdicts.items() if v.outcome is Outcome.FAIL}
    accepted = {case: v for case, v in failed.items() if v.reason == ACCEPTED}
    rejected = {case: v for case, v in failed.items() if case not in accepted}
    explainer = _Explainer(
        batch, Build(build.configuration, build.scratch, build.precompiled), witnesses
    )
    try:
        return verdicts | explainer.accepted(accepted) | explainer.rejected(rejected)
    except Settled as settled:
        if settled.verdict.outcome is not Outcome.FAIL:
            return verdicts
        cause = "The header does not compile"
        return verdicts | {case: v._replace(cause=cause) for case, v in failed.items()}


class _Explainer:
    def __init__(self, batch: Batch, build: Build, witnesses: Witnesses) -> None:
        self.batch = batch
        self.plain = Sifter(build, _PLAIN, witnesses)
        self.own = Sifter(build, batch.preamble, witnesses)
        # A module, or a program's macros, would get in the way of a question.
        self.own_is_plain = not re.search(
            r"(?m)^(import|#define (?!NDEBUG)|.*NAME)", batch.preamble
        )

    def accepted(self, failed: Verdicts) -> Verdicts:
        claims = {case: claim for case in failed if (claim := claim_in(case.statement))}
        # With no right answer to hold it against, a comparison's base is of no interest.
        claims |= {
            c: Claim(VALUE, f"{k.subject}::value")
            for c, k in claims.items()
            if k.form == COMPARISON
        }
        said = answers.ask(list(dict.fromkeys(claims.values())), self.own)
        about_ndebug = self.batch.requirement.key == "ndebug"
        also_plainly = self.plain.sift(
            (c.statement for c in failed if about_ndebug), likely_accepted=True
        )
        explained = {}
        for case, claim in claims.items():
            unknown = f"{brief(claim.subject)} compiles; it must be ill-formed"
            answer = answers.describe(claim, said[claim]) if claim in said else unknown
            explained[case] = failed[case]._replace(
                answer=answer, cause="" if about_ndebug else case.basis
            )
            if also_plainly.get(case.statement) is PASS:
                explained[case] = explained[case]._replace(cause=case.basis, follows_from=answer)
        return explained

    def rejected(self, failed: Verdicts) -> Verdicts:
        if not failed:
            return {}
        self.plain.check_preamble()
        blamed = {case: self._blamed(case, verdict) for case, verdict in failed.items()}
        explained = self._missing_names(failed, blamed)
        blamed = {case: text for case, text in blamed.items() if case not in explained}
        parts, faults = self._parts(blamed)
        roots = {case: next((p for p in parts[case] if p in faults), None) for case in blamed}
        claims = {case: claim_in(text) for case, text in blamed.items() if self.own_is_plain}
        askable = (
            claim
            for case, claim in claims.items()
            if claim and claim.wanted and not ((root := roots[case]) and not faults[root].formed)
        )
        own_faults = self._faults(askable, self.own, known_wrong=True)
        for case, root in roots.items():
            claim = claims.get(case)
            own = own_faults.get(claim) if claim else None
            verdict = failed[case]
            if "linker" in self.batch.needs:
                verdict = verdict._replace(answer=_line_with_the_symbol(verdict.diagnostics))
            if own:
                reason = _WRONG if own.formed else verdict.reason
                said = "" if own.formed else verdict.diagnostics
                verdict = verdict._replace(
                    reason=reason, diagnostics=said, answer=own.answer, cause=own.cause
                )
            if root:
                is_itself = claim and claim[:2] == root[:2] and self.batch.file.startswith("ratio.")
                verdict = verdict._replace(
                    cause=faults[root].cause,
                    answer=verdict.answer or (faults[root].answer if is_itself else ""),
                    follows_from="" if is_itself else faults[root].answer,
                )
            explained[case] = verdict
        return explained

    def _blamed(self, case: Case, verdict: Verdict) -> str:
        if verdict.instead == "":  # The whole file: only what its preamble uses can be at fault.
            return self.batch.preamble
        return verdict.instead or case.statement

    def _missing_names(self, failed: Verdicts, blamed: dict[Case, str]) -> Verdicts:
        used = {case: ["ratio", *LIBRARY_NAME.findall(text)] for case, text in blamed.items()}
        uses = {n: f"namespace uses_{n} {{ using std::{n}; }}" for ns in used.values() for n in ns}
        found = self.plain.sift(uses.values(), likely_accepted=True)
        explained = {}
        for case, names in used.items():
            if name := next((n for n in names if found[uses[n]].outcome is Outcome.FAIL), ""):
                explained[case] = failed[case]._replace(
                    reason="It uses a name that the library does not declare.",
                    diagnostics="",
                    answer=f"{self.plain.spell(f'std::{name}')} is not declared",
                    cause="The header does not declare ratio"
                    if name == "ratio"
                    else "Names are missing",
                )
                if not self.batch.file.startswith(("ratio.syn", "ratio.si")):
                    explained[case] = explained[case]._replace(follows_from=explained[case].answer)
        return explained

    def _parts(
        self, blamed: dict[Case, str]
    ) -> tuple[dict[Case, list[Claim]], dict[Claim, _Fault]]:
        """What each case rests on, the most basic first, and which of all that is wrong."""
        operands = {case: _operands(text) for case, text in blamed.items()}
        claims = list(dict.fromkeys(claim for each in operands.values() for claim in each))
        faults, said = self._formed(claims, self.plain)
        written: dict[str, Operand] = {}
        for claim, answer in said.items():
            if answer.numbers[1]:
                right = answers.lowest_terms(claim, answer)
                if answers.holds(right, answer):
                    written[claim.subject] = answer.numbers[0], answer.numbers[1]
                else:
                    faults[claim] = _fault(right, answer)
        composites = {case: list(_composites(text, written)) for case, text in blamed.items()}
        found = self._faults((claim for each in composites.values() for claim in each), self.plain)
        may_refuse = self.batch.kind is Kind.REFUSABLE
        faults |= {claim: fault for claim, fault in found.items() if fault.formed or not may_refuse}
        return {case: operands[case] + composites[case] for case in blamed}, faults

    def _faults(
        self, claims: Iterable[Claim], sifter: Sifter, known_wrong: bool = False
    ) -> dict[Claim, _Fault]:
        faults, said = self._formed(list(dict.fromkeys(claims)), sifter)
        wrong = (claim for claim in said if known_wrong or not answers.holds(claim, said[claim]))
        return faults | {claim: _fault(claim, said[claim]) for claim in wrong}

    def _formed(
        self, claims: list[Claim], sifter: Sifter
    ) -> tuple[dict[Claim, _Fault], dict[Claim, Answer]]:
        found = sifter.sift((claim.formation for claim in claims), likely_accepted=True)
        rejected = [claim for claim in claims if found[claim.formation].outcome is Outcome.FAIL]
        formed = [claim for claim in claims if found[claim.formation] is PASS]
        said = answers.ask(formed, sifter)
        faults = {claim: _fault(claim, None) for claim in rejected}
        silent = {
            f"constexpr {c.formation}": c for c in formed if c not in said and c.form == VALUE
        }
        for statement, verdict in sifter.sift(silent, likely_accepted=False).items():
            if verdict.outcome is Outcome.FAIL:
                faults[silent[statement]] = _inconstant(silent[statement])
        return faults, said


def _operands(text: str) -> list[Claim]:
    claim = claim_in(text)
    found = re.findall(_OPERAND, claim.subject if claim else text)
    return [Claim(TERMS, operand) for operand in found]


def _composites(text: str, written: dict[str, Operand]) -> Iterator[Claim]:
    """The prefixes and operations in `text`, each after those that it is defined by."""
    for name in LIBRARY_NAME.findall(text):
        if abs(exponent := SI_EXPONENTS.get(name, 99)) <= 18:
            terms = (10**exponent, 1) if exponent > 0 else (1, 10**-exponent)
            yield Claim(TYPE, f"std::{name}", spelling.ratio(terms))
    for template, first, second in _BINARY.findall(text):
        if first not in written or second not in written:
            continue
        plain = template.removesuffix("_v")
        basic, swapped = _DEFINED_BY.get(plain, (plain, False))
        steps = [(basic, second, first) if swapped else (basic, first, second)]
        for operation, a, b in dict.fromkeys(
            [*steps, (plain, first, second), (template, first, second)]
        ):
            ruling = rule(Expression(operation, (written[a], written[b])))
            subject = f"std::ratio_{operation}<{a}, {b}>"
            if ruling.value is None or ruling.kind is Kind.ILL_FORMED:
                continue
            if operation in ARITHMETIC:
                yield Claim(TYPE, subject, spelling.ratio(ruling.value.as_integer_ratio()))
            else:
                form = VALUE if operation.endswith("_v") else COMPARISON
                yield Claim(form, subject, str(ruling.value).lower())


def _line_with_the_symbol(diagnostics: str) -> str:
    """A line that ends in a colon only says in which function the linker was."""
    lines = (line.strip() for line in diagnostics.splitlines())
    return next(
        (line for line in lines if re.search(r"\w::\w|\w\(\)", line) and line[-1] != ":"), ""
    )


def _facility(claim: Claim) -> str:
    found = re.fullmatch(r"std::(ratio_\w+)<.*>(::(value|num|den))?", claim.subject)
    return found[1] if found else ""


def _inconstant(claim: Claim) -> _Fault:
    answer = f"{brief(claim.subject)} compiles, but is not a constant; it must be {claim.wanted}"
    return _Fault(f"{_facility(claim)} is not a constant" if _facility(claim) else "", answer, True)


def _fault(claim: Claim, answer: Answer | None) -> _Fault:
    """With no cause of its own, a failure is put down to its requirement."""
    facility = _facility(claim)
    if answer is None:
        cause = f"{facility} rejects valid operands" if facility else ""
        cause = "ratio rejects valid arguments" if re.fullmatch(_OPERAND, claim.subject) else cause
        lack = "is not defined" if claim.subject.startswith("__cpp_lib") else "does not compile"
        return _Fault(cause, f"{brief(claim.subject)} {lack}", False)
    cause = "ratio has a wrong num or den" if claim.form == TERMS else ""
    if facility:
        wrong = (
            "has the wrong base"
            if answers.has_wrong_base(claim, answer)
            else "gives a wrong result"
        )
        cause = f"{facility} {wrong}"
    elif claim.subject.removeprefix("std::") in SI_EXPONENTS:
        cause = "An SI prefix is not the ratio that the synopsis shows"
    return _Fault(cause, answers.describe(claim, answer), True)
