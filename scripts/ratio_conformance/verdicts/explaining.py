"""Explaining failures: the library's own answer, and the cause that it shares with other failures.

Nothing here changes an outcome, and nothing here is compiled for a case that did not fail.
"""

from __future__ import annotations

import re

from ..cases.claims import Claim, Form, Statement
from ..cases.model import MODES, Batch, Case, Kind, Need, Topic
from ..results import wording
from ..results.causes import Cause, Reason, Symptom, Why
from ..results.record import Outcome
from ..toolchain.builds.base import Build
from . import answers, root_faults
from .root_faults import Fault
from .sifting import Sifter, Witnesses
from .verdict import Blame, Settled, Verdict, Verdicts, blamed

# A module, or a program's macros, would get in the way of a question.
_IN_THE_WAY = {Need.HEADER_UNIT, Need.STD_MODULE, Need.MACROS, Need.OWN_NAMES}
_NAMES_A_SYMBOL = re.compile(r"^(?!.* \| ).*(\w::\w|\w\(\)).*[^:\s]$", re.MULTILINE)


def explain(batch: Batch, verdicts: Verdicts, build: Build, witnesses: Witnesses) -> Verdicts:
    failed = {case: v for case, v in verdicts.items() if v.outcome is Outcome.FAIL}
    accepted = {case: v for case, v in failed.items() if v.reason.kind is Why.ACCEPTED}
    rejected = {case: v for case, v in failed.items() if case not in accepted and not v.answer}
    explainer = _Explainer(batch, build, witnesses)
    try:
        explained = explainer.accepted(accepted) | explainer.rejected(rejected)
        for mode in batch.needs & MODES:
            cause = Cause(Symptom.ONLY_IN_MODE, mode.value)
            explained = {case: v._replace(cause=cause) for case, v in explained.items()}
        return verdicts | explained
    except Settled as settled:
        if settled.verdict.outcome is not Outcome.FAIL:
            return verdicts
        cause = Cause(Symptom.BROKEN)
        return verdicts | {case: v._replace(cause=cause) for case, v in failed.items()}


class _Explainer:
    def __init__(self, batch: Batch, build: Build, witnesses: Witnesses) -> None:
        self.batch = batch
        checked = Build(build.configuration, build.scratch, build.shared)
        limits = "#include <climits>\n" * ("climits" in batch.headers)
        self.plain = Sifter(checked, root_faults.PREAMBLE + limits, witnesses)
        self.own = Sifter(build if batch.needs & MODES else checked, batch.preamble, witnesses)

    def accepted(self, failed: Verdicts) -> Verdicts:
        claims = {case: claim for case in failed if (claim := case.statement.claim)}
        questions = {claim: _only_its_value(claim) for claim in claims.values()}
        said = {} if self.batch.needs & _IN_THE_WAY else answers.ask(questions.values(), self.own)
        explained = {}
        for case, claim in claims.items():
            answer = wording.compiles(claim)
            if questions[claim] in said:
                answer = wording.gives(questions[claim], said[questions[claim]])
            basis = Cause(Symptom.VIOLATES, case.basis) if case.basis else Cause()
            explained[case] = failed[case]._replace(
                answer=answer, facility=claim.facility, cause=basis
            )
        return explained

    def rejected(self, failed: Verdicts) -> Verdicts:
        if not failed:
            return {}
        self.plain.check_preamble()
        statements = {case: blamed(self.batch, case, verdict) for case, verdict in failed.items()}
        explained = self._missing_names(failed, statements)
        statements = {
            case: statement for case, statement in statements.items() if case not in explained
        }
        roots = root_faults.first_faults(statements, self.plain, self.batch.kind is Kind.REFUSABLE)
        claims = {case: claim for case in statements if (claim := statements[case].claim)}
        askable = [
            claim
            for case, claim in claims.items()
            if claim.wanted is not None and (case not in roots or roots[case].formed)
        ]
        own = (
            {} if self.batch.needs & _IN_THE_WAY else root_faults.describe_faults(askable, self.own)
        )
        for case in statements:
            claim = claims.get(case)
            verdict = self._with_answer(failed[case], own.get(claim) if claim else None)
            explained[case] = (
                self._with_root(verdict, claim, roots[case]) if case in roots else verdict
            )
        return explained

    def _with_answer(self, verdict: Verdict, fault: Fault | None) -> Verdict:
        if Need.LINKER in self.batch.needs and (
            line := _NAMES_A_SYMBOL.search(verdict.diagnostics)
        ):
            return verdict._replace(answer=line[0].strip())
        if not fault:
            return verdict
        if fault.formed:  # The diagnostics would only say that an assertion failed.
            verdict = verdict._replace(reason=Reason(Why.OTHER_RESULT), diagnostics="")
        return verdict._replace(
            answer=fault.answer, facility=fault.claim.facility, cause=fault.cause
        )

    def _with_root(self, verdict: Verdict, claim: Claim | None, root: Fault) -> Verdict:
        if (
            claim
            and claim[:2] == root.claim[:2]
            and self.batch.requirement.about in (Topic.NAMES, Topic.TEMPLATES)
        ):
            return verdict._replace(
                cause=root.cause, answer=verdict.answer or root.answer, facility=claim.facility
            )
        return verdict._replace(cause=root.cause, follows_from=root.answer)

    def _missing_names(self, failed: Verdicts, statements: dict[Case, Statement]) -> Verdicts:
        used = {case: ["ratio", *statement.names] for case, statement in statements.items()}
        uses = {n: f"namespace uses_{n} {{ using std::{n}; }}" for ns in used.values() for n in ns}
        found = self.plain.sift(uses.values(), likely_accepted=True)
        about_names = self.batch.requirement.about is Topic.NAMES
        explained = {}
        for case, names in used.items():
            if name := next((n for n in names if found[uses[n]].outcome is Outcome.FAIL), ""):
                answer = wording.is_undeclared(self.plain.spell(f"std::{name}"))
                cause = Cause(Symptom.NO_RATIO if name == "ratio" else Symptom.MISSING)
                explained[case] = failed[case]._replace(
                    reason=Reason(Why.UNDECLARED),
                    diagnostics="",
                    answer=answer,
                    facility=name,
                    cause=cause,
                    follows_from="" if about_names and failed[case].blame is Blame.CASE else answer,
                )
        return explained


def _only_its_value(claim: Claim) -> Claim:
    """With no right answer to hold it against, a comparison's base is of no interest."""
    if claim.form is not Form.COMPARISON:
        return claim
    return claim._replace(form=Form.VALUE, subject=f"{claim.subject}::value")
