"""The rules that give each case of a file its outcome.

sifting.py finds out which statements the compiler accepts. This file says what that means for each
kind of case.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..cases.model import Batch, BuildKind, Case, Condition, Kind, Method, Topic
from ..results import wording
from ..results.case_result import Outcome
from ..results.causes import Reason, ReasonKind
from ..toolchain.builds import build_for
from ..toolchain.builds.base import Broken, Build, Unable
from ..toolchain.diagnostics import excerpt, first_error_at
from . import many_names, other_headers
from .sifting import Sifter
from .verdict import PASS, Part, Settled, Verdict, Verdicts, error, rejected_statement


def judge(batch: Batch, build: Build) -> Verdicts:
    """Returns a verdict for each case of a batch. A case that does not apply is unsupported."""
    edition, features = build.configuration.description.edition, build.configuration.features
    verdicts = {
        case: Verdict(Outcome.UNSUPPORTED, unmet)
        for case in batch.cases
        if (unmet := _unmet_need(batch, case, edition, features))
    }
    applicable = batch.only(lambda case: case not in verdicts)
    return verdicts | (_judge_applicable(applicable, build) if applicable.cases else {})


def _unmet_need(
    batch: Batch, case: Case, edition: str, features: frozenset[Condition]
) -> Reason | None:
    """Returns the reason why a case does not apply to this mode or library, if there is one."""
    if edition < case.since:
        return Reason(ReasonKind.TOO_EARLY, case.since)
    return (
        Reason(ReasonKind.LACKS_FEATURE, lacking)
        if (lacking := batch.lacking(case, features))
        else None
    )


def _judge_applicable(batch: Batch, build: Build) -> Verdicts:
    """Judges the cases that apply, and keeps faults of the toolchain from counting as failures."""
    verdicts: Verdicts = {}
    try:
        build.prepare()
        verdicts = _without_baseline_failures(batch, _judge_cases(batch, build), build)
        if any(verdict.outcome is Outcome.FAIL for verdict in verdicts.values()):
            build.check_toolchain()
            verdicts |= _with_names(batch, verdicts, build)
        return verdicts
    except Unable as unable:
        reason, said = (
            Reason(unable.inability.why, unable.inability),
            excerpt(unable.output, "error"),
        )
        verdict = Verdict(Outcome.UNSUPPORTED, reason, said, untested=build.subject)
    except Broken as broken:
        verdict = Verdict(
            Outcome.FAIL,
            Reason(broken.why),
            excerpt(broken.finished.output, "error"),
            error_at=first_error_at(broken.finished.output),
        )
        verdict = error(broken.finished) if broken.finished.fault else verdict
        verdict = verdict._replace(part=Part.FILE)
    kept = {case: found for case, found in verdicts.items() if found.outcome is not Outcome.FAIL}
    return _without_baseline_failures(batch, dict.fromkeys(batch.cases, verdict), build) | kept


def _with_names(batch: Batch, verdicts: Verdicts, build: Build) -> Verdicts:
    """Adds to each failure of a case that stands for many names those for which it fails."""
    return {
        case: verdict._replace(
            names=many_names.names_at_fault(batch, rejected_statement(batch, case, verdict), build)
        )
        for case, verdict in verdicts.items()
        if verdict.outcome is Outcome.FAIL and Method.MANY_NAMES in batch.methods
    }


def _without_baseline_failures(batch: Batch, verdicts: Verdicts, build: Build) -> Verdicts:
    """Turns each failure that the file's baseline has too into an unsupported case.

    The baseline is the same case in a plain build, or without <ratio>. A failure there is either
    reported by another file, or is not the fault of <ratio>.
    """
    failed = batch.only(lambda case: verdicts[case].outcome is Outcome.FAIL)
    if not batch.baseline or not failed.cases:
        return verdicts
    plain = replace(failed, preamble=batch.baseline, build=BuildKind.PLAIN)
    again = _judge_cases(plain, build_for(plain, build.site))
    why = (
        ReasonKind.AS_IN_PLAIN_BUILD
        if batch.build is not BuildKind.PLAIN
        else ReasonKind.NOT_OF_RATIO
    )
    same = Verdict(Outcome.UNSUPPORTED, Reason(why))
    return verdicts | {case: same for case in again if again[case].outcome is Outcome.FAIL}


def _judge_cases(batch: Batch, build: Build) -> Verdicts:
    """Judges the cases by the rule for their kind."""
    sifter = Sifter(build, batch.preamble)
    try:
        if Method.OTHER_HEADERS in batch.methods:
            return other_headers.judge(batch, build)
        if Method.OWN_NAMES in batch.methods:
            return {case: many_names.judge_own_names(batch, case, build) for case in batch.cases}
        sifter.check_start()
        if batch.kind is Kind.ILL_FORMED:
            verdicts = _judge_ill_formed(batch.cases, sifter)
            return verdicts | (
                _passed_by_warning(verdicts, sifter) if Method.UNCHANGED in batch.methods else {}
            )
        verdicts = _judge_must_compile(batch.cases, sifter)
        if batch.kind is Kind.REFUSABLE:
            verdicts |= _refusals(
                [c for c in verdicts if verdicts[c].outcome is Outcome.FAIL], sifter
            )
        else:
            verdicts |= _unsupported_by_control(
                [c for c in verdicts if verdicts[c].outcome is Outcome.FAIL], sifter
            )
        return verdicts | _judge_together(
            [c for c in verdicts if verdicts[c] is PASS], batch, sifter
        )
    except Settled as settled:
        verdict = settled.verdict
        if verdict.reason.kind is ReasonKind.LACKS_HEADER:
            header = verdict.reason.subject
            verdict = verdict._replace(reason=other_headers.lacking(header, build).reason)
            # What is about another header does not apply without it. Anything else goes untested.
            if batch.requirement.about is not Topic.ORDER:
                verdict = verdict._replace(untested=wording.needing(header))
        return dict.fromkeys(batch.cases, verdict)


def _judge_must_compile(cases: Sequence[Case], sifter: Sifter) -> Verdicts:
    """A case that must compile passes if it is accepted, and fails if it is rejected."""
    found = sifter.sift((case.statement.cpp for case in cases), likely_accepted=True)
    why = ReasonKind.REJECTED if sifter.build.POINTS_AT_CASES else ReasonKind.NOT_LINKED
    return {case: _with_reason(found[case.statement.cpp], why) for case in cases}


def _unsupported_by_control(failed: Sequence[Case], sifter: Sifter) -> Verdicts:
    """Returns a verdict of unsupported for each failed case whose control fails too.

    The control of a case that must compile uses only what the case needs from outside <ratio>.
    """
    unsupported = Verdict(Outcome.UNSUPPORTED, Reason(ReasonKind.NOT_OF_RATIO))
    found = _failed_controls(failed, sifter)
    return {case: unsupported for case in found if found[case].outcome is Outcome.FAIL}


def _judge_together(passing: Sequence[Case], batch: Batch, sifter: Sifter) -> Verdicts:
    """Returns one failure, for the last of them, if some cases compile alone but not together."""
    cases = {case.statement.cpp: case for case in passing}
    if batch.baseline or not (found := sifter.conflict(list(cases))):
        return {}
    (*earlier, last), verdict = found
    return {
        cases[last]: verdict._replace(
            reason=Reason(ReasonKind.CONFLICT),
            preamble="\n".join([batch.preamble, *earlier]),
            conflicting=tuple(cases[cpp].statement for cpp in found[0]),
        )
    }


def _with_reason(verdict: Verdict, why: ReasonKind) -> Verdict:
    return verdict._replace(reason=Reason(why)) if verdict.outcome is Outcome.FAIL else verdict


def _judge_ill_formed(cases: Sequence[Case], sifter: Sifter) -> Verdicts:
    """An ill-formed case passes if its control is accepted and the case itself is rejected."""
    verdicts = _failed_controls(cases, sifter)
    rest = [case for case in cases if case not in verdicts]
    found = sifter.sift((case.statement.cpp for case in rest), likely_accepted=False)
    inverted = {
        Outcome.PASS: Verdict(Outcome.FAIL, Reason(ReasonKind.ACCEPTED)),
        Outcome.FAIL: PASS,
    }
    for case in rest:
        verdicts[case] = inverted.get(found[case.statement.cpp].outcome, found[case.statement.cpp])
    return verdicts


def _passed_by_warning(verdicts: Verdicts, sifter: Sifter) -> Verdicts:
    """Passes the accepted cases that draw a warning, where the error is the program's own.

    Such a case checks that <ratio> has not switched a diagnostic off, so a warning is proof enough.
    After any `#pragma GCC diagnostic pop`, GCC reports narrowing as a warning, even with a correct
    header.
    """
    accepted = (
        case for case, verdict in verdicts.items() if verdict.reason.kind is ReasonKind.ACCEPTED
    )
    return {case: PASS for case in accepted if sifter.is_diagnosed(case.statement.cpp)}


def _refusals(suspects: Sequence[Case], sifter: Sifter) -> Verdicts:
    """Finds the refusals among the rejected cases that a library may refuse.

    A wrong value makes the assertion fail, which is a rejection too. So the computation is compiled
    again without the assertion, and only a rejection of that is a refusal.
    """
    verdicts = _failed_controls(suspects, sifter)
    formations = {
        case: claim.formation
        for case in suspects
        if case not in verdicts and (claim := case.statement.claim)
    }
    found = sifter.sift(formations.values(), likely_accepted=False)
    for case, formation in formations.items():
        if found[formation].outcome is Outcome.FAIL:
            verdicts[case] = Verdict(Outcome.REFUSED, Reason(ReasonKind.REFUSED))
        elif found[formation].outcome is Outcome.ERROR:
            verdicts[case] = found[formation]
    return verdicts


def _failed_controls(cases: Sequence[Case], sifter: Sifter) -> Verdicts:
    """Returns a verdict for each case whose control is not accepted.

    If the valid control is rejected, a rejection of the case proves nothing.
    """
    controls = {case: case.control.cpp for case in cases if case.control}
    found = sifter.sift(controls.values(), likely_accepted=True)
    return {
        case: _with_reason(found[control], ReasonKind.CONTROL_REJECTED)._replace(part=Part.CONTROL)
        for case, control in controls.items()
        if found[control] is not PASS
    }
