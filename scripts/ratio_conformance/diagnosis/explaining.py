"""Explaining each failure of a file: what the library gave, and the simplest finding behind that.

Nothing is compiled here for a case that did not fail.
"""

from __future__ import annotations

import copy
import re

from ..cases import reserved_names, traits
from ..cases.claims import Claim, Form, Statement
from ..cases.model import Batch, BuildKind, Case, Method, Topic
from ..cases.reserved_names import SYNOPSIS
from ..results import wording
from ..results.case_result import Outcome
from ..results.causes import Cause, CauseKind, Reason, ReasonKind
from ..toolchain.builds.base import Build
from ..verdicts.header_identifiers import own_text
from ..verdicts.sifting import PreambleRejected, Sifter
from ..verdicts.verdict import Part, Verdict, Verdicts, rejected_statement
from . import answers, compiler_overflow, evident, foundations, helpers, parts
from .explanation import Explanation, Explanations
from .findings import Finding, findings_in

_LET_THROUGH = {
    traits.NOT_A_RATIO: CauseKind.TAKES_NON_RATIO,
    traits.FIRST: CauseKind.TAKES_INVALID,
    traits.SECOND: CauseKind.TAKES_INVALID,
    traits.ZERO_DENOMINATOR: CauseKind.DIVIDES_BY_ZERO,
    traits.TOO_LARGE: CauseKind.OVERFLOWS,
}


def explain(batch: Batch, verdicts: Verdicts, build: Build) -> Explanations:
    """Returns an explanation for each failure among the verdicts."""
    failed = {case: v for case, v in verdicts.items() if v.outcome is Outcome.FAIL}
    if not failed:
        return {}
    build = copy.copy(build)
    build.site = build.site._replace(isolates=False, purpose="diagnosis")
    explainer = _Explainer(batch, build)
    explained = {case: found for case in failed if (found := explainer.at_once(case, failed[case]))}
    rest = {case: verdict for case, verdict in failed.items() if case not in explained}
    accepted = {case: v for case, v in rest.items() if v.reason.kind is ReasonKind.ACCEPTED}
    rejected = {case: v for case, v in rest.items() if case not in accepted}
    try:
        explained |= explainer.accepted(accepted) | explainer.rejected(rejected)
    except PreambleRejected:
        taken = explainer.name_taken_from_us()
        explained |= {c: Explanation.of(c, v).following(taken) for c, v in rest.items() if taken}
    # The plain build gets these cases right, so the way of building is all that is wrong.
    if batch.build is not BuildKind.PLAIN:
        cause = Cause(CauseKind.ONLY_IN_MODE, batch.build.value)
        for case, verdict in failed.items():
            found = explained.get(case) or Explanation.of(case, verdict)
            explained[case] = found._replace(
                cause=cause, requirement="", foundation="", is_blocked=False
            )
    return explained


class _Explainer:
    def __init__(self, batch: Batch, build: Build) -> None:
        self.batch = batch
        checked = build.plain()
        self.foundations = foundations.of_library(Sifter(checked, ""))
        limits = "#include <climits>\n" if "climits" in batch.headers else ""
        constants = f"{limits}constexpr std::intmax_t M = INTMAX_MAX;\n"
        # Parts of a statement are asked about in a plain program, and its own claim in its own file.
        self.plain = Sifter(checked, f"#include <cstdint>\n{self.foundations.start}{constants}")
        in_mode = batch.build is not BuildKind.PLAIN and build.POINTS_AT_CASES
        self.own = Sifter(build if in_mode else checked, batch.preamble)
        # A module, or a program's macros, would get in the way of a question.
        self.can_ask = not (
            batch.build.imports or batch.methods & {Method.MACROS, Method.OWN_NAMES}
        )

    def at_once(self, case: Case, verdict: Verdict) -> Explanation | None:
        """Returns an explanation if the verdict or the foundations already hold one."""
        is_named = verdict.names and verdict.reason.kind is not ReasonKind.CLASH
        finding = (
            None if is_named else self._of_inclusion(verdict) or self._of_basics(case, verdict)
        )
        if not finding:
            return evident.explanation(self.batch, case, verdict)
        is_direct = verdict.part is not Part.CONTROL and self._shows(case, finding)
        found = Explanation.of(case, verdict).following(finding, is_direct)
        found = found._replace(is_blocked=not is_direct)
        if finding.cause.kind in (CauseKind.MISSING, CauseKind.NO_RATIO):
            found = found._replace(reason=Reason(ReasonKind.UNDECLARED), diagnostics="")
        if finding.cause.kind is CauseKind.MISSING:  # One rule covers all the missing names.
            found = found._replace(requirement="declared")
        return found

    def _of_basics(self, case: Case, verdict: Verdict) -> Finding | None:
        """Returns the finding of a name that the case cannot use, or of something that all rely on."""
        basics = self.foundations
        if verdict.reason.kind is not ReasonKind.ACCEPTED:
            statement = rejected_statement(self.batch, case, verdict)
            text = self.own.preamble if verdict.part is Part.FILE else statement.cpp
            with_helpers = helpers.used_by(text, self.own.preamble)
            return basics.behind_statement(statement, with_helpers) or basics.of_everything
        # These two checks rely on no value, so their absence is a defect of its own.
        checks = {traits.NOT_A_RATIO, traits.ZERO_DENOMINATOR}
        return None if checks & traits.traits_of(case.statement.claim) else basics.of_everything

    def _shows(self, case: Case, finding: Finding) -> bool:
        """Whether a case makes a good example of a broken foundation, and does not just rely on it."""
        claim = case.statement.claim
        if finding.requirement == "intmax":  # No case is about that type, but these come nearest.
            return bool(claim and claim.ratio and claim.wanted and min(claim.ratio.terms) < 0)
        is_about_it = (
            finding.cause.subject not in SYNOPSIS or finding.cause.subject in case.statement.names
        )
        return is_about_it and finding.requirement == self.batch.requirement.key

    def _of_inclusion(self, verdict: Verdict) -> Finding | None:
        """Returns the finding of a header that works only after others, or only once, if it is why."""
        findings = self.foundations.of_inclusion
        is_beside_others = Method.OTHER_HEADERS in self.batch.methods
        if (
            verdict.part is not Part.FILE
            and not is_beside_others
            and verdict.reason.kind is not ReasonKind.REJECTED
        ):
            return None
        if CauseKind.NO_GUARD in findings and (
            is_beside_others or self.batch.preamble.count("<ratio>") > 1
        ):
            return findings[CauseKind.NO_GUARD]
        if CauseKind.NEEDS_OTHERS in findings and (is_beside_others or verdict.part is Part.FILE):
            return findings[CauseKind.NEEDS_OTHERS]
        return None

    def accepted(self, failed: Verdicts) -> Explanations:
        """Explains cases that compile, though they must be ill-formed."""
        written = {case: claim for case in failed if (claim := case.statement.claim)}
        claims = {case: _only_its_value(claim) for case, claim in written.items()}
        said = answers.ask(claims.values(), self.own) if self.can_ask else {}
        # A class in an alias's place, or one with a value but no base, checks nothing until used.
        unknown = [c for c in claims.values() if c not in said or said[c].other_type]
        lazy = [claim for claim in unknown if claim.operands and not claim.ratio]
        completed = self.own.sift((claim.formation for claim in lazy), likely_accepted=False)
        # An overflow cannot be seen in an operand that already has the wrong value.
        of_ratio = self.foundations.of_reduction()
        too_large = [c for c in claims.values() if traits.TOO_LARGE in traits.traits_of(c)]
        narrows = bool(too_large) and compiler_overflow.may_rely_on_narrowing(self.plain.build)
        misled = (
            parts.with_a_wrong_operand(too_large, self.plain)
            if of_ratio and self.foundations.has_terms
            else []
        )
        explained = {}
        for case, claim in claims.items():
            answer = (
                wording.gives(claim, said[claim])
                if claim in said
                else wording.compiles(written[case])
            )
            finding = Finding(_what_is_let_through(claim), answer)
            found = Explanation.of(case, failed[case])._replace(answer=answer, cause=finding.cause)
            if claim in lazy and not completed[claim.formation].accepted:
                symptom = CauseKind.NOT_A_RATIO if claim.form is Form.TYPE else CauseKind.WRONG_BASE
                finding = Finding(Cause(symptom, claim.facility), answer)
            elif narrows and finding.cause.kind is CauseKind.OVERFLOWS:
                found = found._replace(cause=finding.cause.with_trait(traits.NARROWED))
            if behind := of_ratio if claim in misled else self.foundations.behind_finding(finding):
                # Where the value is already wrong, nobody can tell whether a check is missing too.
                is_blocked = behind.cause.kind is not finding.cause.kind
                found = found.following(behind)._replace(is_blocked=is_blocked)
            explained[case] = found
        return explained

    def rejected(self, failed: Verdicts) -> Explanations:
        """Explains cases that do not compile, though they must."""
        if not failed:
            return {}
        self.plain.check_preamble()
        statements = {
            case: rejected_statement(self.batch, case, verdict) for case, verdict in failed.items()
        }
        roots = parts.first_findings(statements, self.plain, self.foundations.has_terms)
        let_through = compiler_overflow.let_through(roots.values(), self.plain)
        for case, root in roots.items():
            if root.claim in let_through:
                roots[case] = root._replace(cause=root.cause.with_trait(traits.LET_THROUGH))
        own = self._own_findings(statements, roots)
        if any(verdict.part is Part.FILE for verdict in failed.values()) and self.can_ask:
            try:
                self.own.check_preamble()
            except PreambleRejected:
                if not roots:  # Otherwise a wrong part already explains why the file fails.
                    raise
        return {
            case: self._traced(case, failed[case], statements[case], own.get(case), roots.get(case))
            for case in failed
        }

    def _own_findings(
        self, statements: dict[Case, Statement], roots: dict[Case, Finding]
    ) -> dict[Case, Finding]:
        """Returns what the library answers to each case's own claim, where it can be asked."""
        claims = {
            c: s.claim for c, s in statements.items() if s.claim and s.claim.wanted is not None
        }
        known = {root.claim: root for root in roots.values() if self.batch.build is BuildKind.PLAIN}
        askable = [
            claim
            for case, claim in claims.items()
            if claim not in known and (case not in roots or roots[case].is_formed)
        ]
        findings = known | (findings_in(askable, self.own) if self.can_ask else {})
        return {case: findings[claim] for case, claim in claims.items() if claim in findings}

    def _traced(
        self,
        case: Case,
        verdict: Verdict,
        statement: Statement,
        own: Finding | None,
        root: Finding | None,
    ) -> Explanation:
        """Puts together a case's own finding, that of its simplest wrong part, and the foundations."""
        found = evident.with_symbol(Explanation.of(case, verdict), self.batch, verdict)
        if own:
            found = _with_own_answer(found, own)
        if root:
            found = found.following(root, is_direct=self._is_about(root, statement))
        finding = root or own
        if finding and (basic := self.foundations.behind_finding(finding)):
            return _on_foundation(found, finding, basic)
        return found if root else self._by_what_it_uses(found, statement)

    def _is_about(self, finding: Finding, statement: Statement) -> bool:
        """Whether the statement tests just what was found wrong.

        A case on ratio_add<A, B> does. One that only uses that sum beside a macro does not.
        """
        ours, theirs = statement.claim, finding.claim
        is_same = ours and theirs and (ours.form, ours.subject) == (theirs.form, theirs.subject)
        return bool(is_same) and self.batch.requirement.about in (Topic.NAMES, Topic.TEMPLATES)

    def _by_what_it_uses(self, found: Explanation, statement: Statement) -> Explanation:
        """Explains a failure none of whose parts was found wrong, by a foundation that it uses.

        For example, the operands of ratio_add<ratio_add<A, B>, C> cannot be asked about.
        """
        if basic := self.foundations.behind_member_type(statement):
            return found.following(basic, basic.requirement == self.batch.requirement.key)
        templates = sum(name.startswith("ratio_") for name in statement.names)
        has_unknown_operands = len(statement.operations) < templates
        if has_unknown_operands and (basic := self.foundations.behind_names(statement)):
            return found.following(basic)
        return found

    def name_taken_from_us(self) -> Finding | None:
        """Returns a finding if the file fails only because the header takes one of its names."""
        for preamble in (self.own.preamble, self.plain.preamble):
            if self.plain.compile(preamble).accepted:
                continue
            for name in filter(
                reserved_names.may_be_declared, own_text(self.plain.build).identifiers
            ):
                renamed, uses = re.subn(rf"\b{name}\b", f"our_{name}", preamble)
                if uses and self.plain.compile(renamed).accepted:
                    cause = Cause(CauseKind.TAKES_NAMES, name)
                    return Finding(cause, wording.takes([name]), "namespace-std")
        return None


def _with_own_answer(found: Explanation, own: Finding) -> Explanation:
    """Adds what the library gave for the case itself."""
    found = found._replace(answer=own.answer, cause=own.cause, requirement=own.requirement)
    if own.is_formed:  # The diagnostics would only say that an assertion failed.
        return found._replace(reason=Reason(ReasonKind.OTHER_RESULT), diagnostics="")
    if own.claim and own.claim.is_macro:
        return found._replace(reason=Reason(ReasonKind.UNDECLARED))
    if own.claim and own.cause.kind is CauseKind.REJECTS and own.error_at and not found.error_at:
        # The case only names a class, which the library rejects once it is completed.
        completing = Statement(own.claim.formation, own.claim, (own.claim.facility,))
        return found._replace(shown=completing, diagnostics=own.diagnostics, error_at=own.error_at)
    return found


def _on_foundation(found: Explanation, finding: Finding, basic: Finding) -> Explanation:
    """Joins a failure to a broken foundation: as one more example of it, or else as its effect."""
    if basic.cause.subject != finding.cause.subject:
        return found.following(basic)
    if basic.cause.kind is finding.cause.kind:
        return found._replace(foundation=basic.foundation, requirement=basic.requirement)
    return found._replace(foundation=basic.foundation)  # A sum is both rejected and miscalculated.


def _what_is_let_through(claim: Claim) -> Cause:
    found = traits.traits_of(claim)
    symptom = next((kind for trait, kind in _LET_THROUGH.items() if trait in found), None)
    return Cause(symptom, claim.facility, found) if symptom else Cause()


def _only_its_value(claim: Claim) -> Claim:
    """With no right answer to hold it against, a comparison's base is of no interest."""
    if claim.form is not Form.COMPARISON:
        return claim
    return claim._replace(form=Form.VALUE, subject=f"{claim.subject}::value")
