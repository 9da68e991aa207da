"""Explaining failures: the library's own answer, and the cause that it shares with other failures.

Nothing here changes an outcome, and nothing here is compiled for a case that did not fail.
"""

from __future__ import annotations

import contextlib
import re

from ..cases import reserved_names, traits
from ..cases.claims import Claim, Form, Statement
from ..cases.model import MODES, Batch, Case, Kind, Need, Topic
from ..results import wording
from ..results.case_result import Outcome
from ..results.causes import Cause, Reason, Symptom, Why
from ..toolchain.builds.base import Build
from ..verdicts.header_identifiers import own_text
from ..verdicts.sifting import Sifter, Witnesses
from ..verdicts.verdict import Blame, Settled, Verdict, Verdicts, blamed
from . import answers, root_faults
from .explanation import Explanation, Explanations
from .root_faults import Fault

# A module, or a program's macros, would get in the way of a question.
_IN_THE_WAY = {Need.HEADER_UNIT, Need.STD_MODULE, Need.MACROS, Need.OWN_NAMES}
_LET_THROUGH = {
    traits.NOT_A_RATIO: Symptom.TAKES_NON_RATIO,
    traits.FIRST: Symptom.TAKES_INVALID,
    traits.SECOND: Symptom.TAKES_INVALID,
    traits.ZERO_DENOMINATOR: Symptom.DIVIDES_BY_ZERO,
    traits.TOO_LARGE: Symptom.OVERFLOWS,
}
_NAMES_A_SYMBOL = re.compile(r"^(?!.*( \| | warning)).*(\w::\w|\w\(\)).*[^:\s]$", re.MULTILINE)


def explain(batch: Batch, verdicts: Verdicts, build: Build, witnesses: Witnesses) -> Explanations:
    """Explains the failures among the verdicts."""
    failed = {case: v for case, v in verdicts.items() if v.outcome is Outcome.FAIL}
    evident = {case: found for case, v in failed.items() if (found := _evident(case, v))}
    failed = {case: v for case, v in failed.items() if case not in evident}
    accepted = {case: v for case, v in failed.items() if v.reason.kind is Why.ACCEPTED}
    rejected = {case: v for case, v in failed.items() if case not in accepted}
    explainer = _Explainer(batch, build, witnesses)
    explained = {case: Explanation.of(verdict) for case, verdict in failed.items()}
    try:
        explained |= explainer.accepted(accepted) | explainer.rejected(rejected)
        cause = next(
            (Cause(Symptom.ONLY_IN_MODE, mode.value) for mode in batch.needs & MODES), None
        )
    except Settled as settled:
        cause = explainer.broken() if settled.verdict.outcome is Outcome.FAIL else None
    return evident | {case: v._replace(cause=cause or v.cause) for case, v in explained.items()}


def _evident(case: Case, verdict: Verdict) -> Explanation | None:
    """Returns an explanation that takes no compilation, as judging has found all that it needs."""
    plain, names = Explanation.of(verdict), list(verdict.names)
    if verdict.conflicting:
        return plain._replace(answer=wording.conflict(list(verdict.conflicting)))
    if verdict.reason.kind is Why.CLASH:
        cause = Cause(Symptom.CLASH, " ".join(names))
        return plain._replace(answer=wording.clash(case.name, names), cause=cause)
    if verdict.reason.kind is Why.BREAKS_HEADER:
        answer = wording.breaks(f"<{case.name}>", verdict.culprit)
        return plain._replace(answer=answer, cause=Cause(Symptom.BREAKS_HEADERS))
    if verdict.reason.kind is Why.NAME_TAKEN:
        cause = Cause(Symptom.TAKES_NAMES, " ".join(names))
        return plain._replace(answer=wording.takes(names), cause=cause)
    return None


class _Explainer:
    def __init__(self, batch: Batch, build: Build, witnesses: Witnesses) -> None:
        self.batch = batch
        checked = Build(build.configuration, build.scratch, build.shared)
        limits = "#include <climits>\n" * ("climits" in batch.headers)
        self.plain = Sifter(checked, root_faults.PREAMBLE + limits, witnesses)
        self.own = Sifter(
            build if batch.needs & MODES and build.POINTS_AT_CASES else checked,
            batch.preamble,
            witnesses,
        )

    def accepted(self, failed: Verdicts) -> Explanations:
        written = {case: claim for case in failed if (claim := case.statement.claim)}
        claims = {case: _only_its_value(claim) for case, claim in written.items()}
        said = {} if self.batch.needs & _IN_THE_WAY else answers.ask(claims.values(), self.own)
        # A class in an alias's place, or one with a value but no base, checks nothing until used.
        silent = [c for c in claims.values() if c not in said and c.operands and not c.ratio]
        completed = self.own.sift((claim.formation for claim in silent), likely_accepted=False)
        lazy = {claim for claim in silent if completed[claim.formation].outcome is Outcome.FAIL}
        explained = {}
        for case, claim in claims.items():
            got = said.get(claim)
            answer = wording.gives(claim, got) if got else wording.compiles(written[case])
            verdict = Explanation.of(failed[case])._replace(
                answer=answer, cause=_what_is_let_through(claim)
            )
            if claim in lazy:
                symptom = Symptom.NOT_A_RATIO if claim.form is Form.TYPE else Symptom.WRONG_BASE
                cause = Cause(symptom, claim.facility)
                verdict = verdict._replace(cause=cause, follows_from=wording.is_lazy(claim))
            explained[case] = verdict
        return explained

    def rejected(self, failed: Verdicts) -> Explanations:
        if not failed:
            return {}
        self.plain.check_preamble()
        statements = {case: blamed(self.batch, case, verdict) for case, verdict in failed.items()}
        explained = self._taken_macros(failed) or self._missing_names(failed, statements)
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

    def broken(self) -> Cause:
        """Why nothing could be asked. A header that compiles may have taken a name of ours."""
        if self.plain.compile(self.plain.spell("#include <cstdint>\n#include <ratio>\n")).accepted:
            if self.own.compile(self.own.preamble).accepted:
                return Cause()
            if name := _name_taken_from(self.own.preamble, self.plain.build):
                return Cause(Symptom.TAKES_NAMES, name)
        return Cause(Symptom.BROKEN)

    def _with_answer(self, judged: Verdict, fault: Fault | None) -> Explanation:
        verdict = Explanation.of(judged)
        if Need.LINKER in self.batch.needs and (
            line := _NAMES_A_SYMBOL.search(verdict.diagnostics)
        ):
            symbol = re.search(r"\w+(::\w+)+|\w+\(\)", line[0])
            shared = symbol[0] if symbol and judged.blame is Blame.FILE else verdict.error_at
            return verdict._replace(answer=line[0].strip(), error_at=shared)
        if not fault:
            return verdict
        if fault.formed:  # The diagnostics would only say that an assertion failed.
            verdict = verdict._replace(reason=Reason(Why.OTHER_RESULT), diagnostics="")
        return verdict._replace(answer=fault.answer, cause=fault.cause)

    def _with_root(self, verdict: Explanation, claim: Claim | None, root: Fault) -> Explanation:
        if (
            claim
            and claim[:2] == root.claim[:2]
            and self.batch.requirement.about in (Topic.NAMES, Topic.TEMPLATES)
        ):
            return verdict._replace(cause=root.cause, answer=verdict.answer or root.answer)
        return verdict._replace(cause=root.cause, follows_from=root.answer)

    def _taken_macros(self, failed: Verdicts) -> Explanations:
        """The name at fault says more than the errors that follow from it."""
        if not self.batch.macros or self.batch.baseline:
            return {}
        names = sorted(set(self.batch.macros).intersection(own_text(self.plain.build).identifiers))
        cause = Cause(Symptom.TAKES_NAMES, " ".join(names))
        named = {
            c: Explanation.of(v)._replace(answer=wording.takes(names), cause=cause)
            for c, v in failed.items()
        }
        return named if names else {}

    def _missing_names(self, failed: Verdicts, statements: dict[Case, Statement]) -> Explanations:
        used = {case: ["ratio", *statement.names] for case, statement in statements.items()}
        uses = {n: f"namespace uses_{n} {{ using std::{n}; }}" for ns in used.values() for n in ns}
        found = self.plain.sift(uses.values(), likely_accepted=True)
        about_names = self.batch.requirement.about is Topic.NAMES
        explained = {}
        for case, names in used.items():
            if name := next((n for n in names if found[uses[n]].outcome is Outcome.FAIL), ""):
                answer = wording.is_undeclared(self.plain.spell(f"std::{name}"))
                cause = Cause(Symptom.NO_RATIO if name == "ratio" else Symptom.MISSING, name)
                explained[case] = Explanation.of(failed[case])._replace(
                    reason=Reason(Why.UNDECLARED),
                    diagnostics="",
                    answer=answer,
                    cause=cause,
                    follows_from="" if about_names and failed[case].blame is Blame.CASE else answer,
                )
        return explained


def _what_is_let_through(claim: Claim) -> Cause:
    found = traits.traits_of(claim)
    symptom = next((kind for trait, kind in _LET_THROUGH.items() if trait in found), None)
    return Cause(symptom, claim.facility, found) if symptom else Cause()


def _only_its_value(claim: Claim) -> Claim:
    """With no right answer to hold it against, a comparison's base is of no interest."""
    if claim.form is not Form.COMPARISON:
        return claim
    return claim._replace(form=Form.VALUE, subject=f"{claim.subject}::value")


def _name_taken_from(program: str, build: Build) -> str:
    """The header's identifier that alone keeps the program from compiling, if there is one."""
    with contextlib.suppress(Settled):
        for name in filter(reserved_names.may_be_declared, own_text(build).identifiers):
            renamed, uses = re.subn(rf"\b{name}\b", f"our_{name}", program)
            if uses and build.build(renamed).accepted:
                return name
    return ""
