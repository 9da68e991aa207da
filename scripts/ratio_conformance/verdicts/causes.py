"""Explaining failures: the library's own answer, and the cause that it shares with other failures.

Nothing here changes an outcome, and nothing here is compiled for a case that did not fail.
"""

from __future__ import annotations

import re

from ..cases.claims import COMPARISON, VALUE, Claim, claim_in
from ..cases.library import LIBRARY_NAME
from ..cases.model import Batch, Case, Kind
from ..results.record import Outcome
from ..toolchain.builds.base import Build
from . import answers, parts
from .judge import ACCEPTED, Verdicts
from .parts import Fault
from .sifting import Sifter, Witnesses
from .verdict import PASS, Settled, Verdict

# A module, or a program's macros, would get in the way of a question.
_IN_THE_WAY = re.compile(r"^(import|#define (?!NDEBUG)|.*NAME)", re.MULTILINE)
_NAMES_A_SYMBOL = re.compile(r"^(?!.* \| ).*(\w::\w|\w\(\)).*[^:\s]$", re.MULTILINE)


def explain(batch: Batch, verdicts: Verdicts, build: Build, witnesses: Witnesses) -> Verdicts:
    failed = {case: v for case, v in verdicts.items() if v.outcome is Outcome.FAIL}
    accepted = {case: v for case, v in failed.items() if v.reason == ACCEPTED}
    rejected = {case: v for case, v in failed.items() if case not in accepted}
    explainer = _Explainer(batch, build, witnesses)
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
        checked = Build(build.configuration, build.scratch, build.precompiled)
        self.plain = Sifter(checked, parts.PREAMBLE, witnesses)
        self.own = Sifter(checked, batch.preamble, witnesses)

    def accepted(self, failed: Verdicts) -> Verdicts:
        claims = {case: claim for case in failed if (claim := claim_in(case.statement))}
        questions = {claim: _only_its_value(claim) for claim in claims.values()}
        said = answers.ask(list(questions.values()), self.own)
        about_ndebug = [case for case in failed if self.batch.requirement.key == "ndebug"]
        plainly = self.plain.sift((case.statement for case in about_ndebug), likely_accepted=True)
        explained = {}
        for case, claim in claims.items():
            answer = f"{answers.brief(claim.subject)} compiles; it must be ill-formed"
            if questions[claim] in said:
                answer = answers.describe(questions[claim], said[questions[claim]])
            verdict = failed[case]._replace(answer=answer)
            if not about_ndebug:
                verdict = verdict._replace(cause=case.basis)
            elif plainly[case.statement] is PASS:
                verdict = verdict._replace(cause=case.basis, follows_from=answer)
            explained[case] = verdict
        return explained

    def rejected(self, failed: Verdicts) -> Verdicts:
        if not failed:
            return {}
        self.plain.check_preamble()
        texts = {case: self._blamed_text(case, verdict) for case, verdict in failed.items()}
        explained = self._missing_names(failed, texts)
        texts = {case: text for case, text in texts.items() if case not in explained}
        roots = parts.first_faults(texts, self.plain, self.batch.kind is Kind.REFUSABLE)
        claims = {case: claim for case in texts if (claim := claim_in(texts[case]))}
        askable = [
            claim
            for case, claim in claims.items()
            if claim.wanted and (case not in roots or roots[case].formed)
        ]
        own = (
            {}
            if _IN_THE_WAY.search(self.batch.preamble)
            else parts.describe_faults(askable, self.own)
        )
        for case in texts:
            claim = claims.get(case)
            verdict = self._with_answer(failed[case], own.get(claim) if claim else None)
            explained[case] = (
                self._with_root(verdict, claim, roots[case]) if case in roots else verdict
            )
        return explained

    def _blamed_text(self, case: Case, verdict: Verdict) -> str:
        if verdict.instead == "":  # The file fails without its cases.
            return self.batch.preamble + self.batch.second_file
        return verdict.instead or case.statement

    def _with_answer(self, verdict: Verdict, fault: Fault | None) -> Verdict:
        if "linker" in self.batch.needs and (line := _NAMES_A_SYMBOL.search(verdict.diagnostics)):
            return verdict._replace(answer=line[0].strip())
        if not fault:
            return verdict
        if fault.formed:  # The diagnostics would only say that an assertion failed.
            verdict = verdict._replace(reason="The library gives another result.", diagnostics="")
        return verdict._replace(answer=fault.answer, cause=fault.cause)

    def _with_root(self, verdict: Verdict, claim: Claim | None, root: Fault) -> Verdict:
        if claim and claim[:2] == root.claim[:2] and self.batch.file.startswith("ratio."):
            return verdict._replace(cause=root.cause, answer=verdict.answer or root.answer)
        return verdict._replace(cause=root.cause, follows_from=root.answer)

    def _missing_names(self, failed: Verdicts, texts: dict[Case, str]) -> Verdicts:
        used = {case: ["ratio", *LIBRARY_NAME.findall(text)] for case, text in texts.items()}
        uses = {n: f"namespace uses_{n} {{ using std::{n}; }}" for ns in used.values() for n in ns}
        found = self.plain.sift(uses.values(), likely_accepted=True)
        about_names = self.batch.file.startswith(("ratio.syn", "ratio.si"))
        explained = {}
        for case, names in used.items():
            if name := next((n for n in names if found[uses[n]].outcome is Outcome.FAIL), ""):
                answer = f"{self.plain.spell(f'std::{name}')} is not declared"
                cause = (
                    "The header does not declare ratio" if name == "ratio" else "Names are missing"
                )
                explained[case] = failed[case]._replace(
                    reason="It uses a name that the library does not declare.",
                    diagnostics="",
                    answer=answer,
                    cause=cause,
                    follows_from="" if about_names and failed[case].instead is None else answer,
                )
        return explained


def _only_its_value(claim: Claim) -> Claim:
    """With no right answer to hold it against, a comparison's base is of no interest."""
    return Claim(VALUE, f"{claim.subject}::value") if claim.form == COMPARISON else claim
