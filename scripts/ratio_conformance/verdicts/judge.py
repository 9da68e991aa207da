"""The rules that give each case of a file its outcome.

sifting.py finds out which statements the compiler accepts. This file says what that means for each
kind of case.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from ..cases.model import Batch, BuildKind, Case, Condition, Kind, Method, Topic
from ..results import wording
from ..results.case_result import Outcome
from ..results.causes import Reason, ReasonKind
from ..toolchain import diagnostics
from ..toolchain.builds import build_for
from ..toolchain.builds.base import Build, Unable, UnitRejected
from ..toolchain.compilation import Fault
from . import many_names, other_headers, premises
from .sifting import PreambleRejected, Sifter
from .verdict import PASS, Part, Verdict, Verdicts, error, rejected_statement, rejection

_INCLUDE = re.compile(r"^#include <([\w.]+)>$", re.MULTILINE)
_NOT_OF_RATIO = Verdict(
    Outcome.UNSUPPORTED, Reason(ReasonKind.NOT_OF_RATIO), untested="what fails without <ratio> too"
)


def judge(batch: Batch, build: Build) -> Verdicts:
    """Returns a verdict for each case of a batch. A case that does not apply is unsupported."""
    edition, features = build.configuration.description.edition, build.configuration.features
    verdicts = {
        case: Verdict(Outcome.UNSUPPORTED, unmet)
        for case in batch.cases
        if (unmet := _unmet_condition(batch, case, edition, features))
    }
    applicable = batch.only(lambda case: case not in verdicts)
    try:
        verdicts |= premises.unmet(applicable, build) if applicable.cases else {}
        applicable = batch.only(lambda case: case not in verdicts)
        return verdicts | (_judge_applicable(applicable, build) if applicable.cases else {})
    except Fault as fault:
        return verdicts | dict.fromkeys(applicable.cases, error(fault)._replace(part=Part.FILE))


def _unmet_condition(
    batch: Batch, case: Case, edition: str, features: frozenset[Condition]
) -> Reason | None:
    """Returns the reason why a case does not apply to this mode or library, if there is one."""
    if edition < case.since:
        return Reason(ReasonKind.TOO_EARLY, case.since)
    lacking = batch.lacking(case, features)
    return Reason(ReasonKind.LACKS_FEATURE, lacking) if lacking else None


def _judge_applicable(batch: Batch, build: Build) -> Verdicts:
    """Judges the cases that apply. A failure counts only if a right library would have passed."""
    verdicts: Verdicts = {}
    try:
        build.prepare()
        verdicts = _without_baseline_failures(batch, _judge_cases(batch, build), build)
        if doubted := _doubted(verdicts):
            build.check_toolchain(doubted)
        return verdicts | _with_names(batch, verdicts, build)
    except Unable as unable:
        reason = Reason(unable.inability.reason_kind, unable.inability)
        said = diagnostics.excerpt(unable.output, "error")
        untested = Verdict(Outcome.UNSUPPORTED, reason, said, untested=build.subject)
        return verdicts | dict.fromkeys(_doubted(verdicts) or batch.cases, untested)
    except UnitRejected as unit:
        failure = rejection(unit.reason, unit.output, "error")._replace(part=Part.FILE)
        return _without_baseline_failures(batch, dict.fromkeys(batch.cases, failure), build)


def _failed(verdicts: Verdicts) -> list[Case]:
    return [case for case, verdict in verdicts.items() if verdict.outcome is Outcome.FAIL]


def _doubted(verdicts: Verdicts) -> list[Case]:
    """Returns the cases that the toolchain may have made fail, with <ratio> or without it."""
    return _failed(verdicts) + [case for case in verdicts if verdicts[case] == _NOT_OF_RATIO]


def _each(cases: Iterable[Case], rule: Callable[[Case], Verdict]) -> Verdicts:
    """Applies a rule to each case. A fault spoils only the case that meets it."""
    verdicts = {}
    for case in cases:
        try:
            verdicts[case] = rule(case)
        except Fault as fault:
            verdicts[case] = error(fault)
    return verdicts


def _with_names(batch: Batch, verdicts: Verdicts, build: Build) -> Verdicts:
    """Adds to each failure of a case that stands for many names those for which it fails."""

    def named(case: Case) -> Verdict:
        failing = rejected_statement(batch, case, verdicts[case])
        return verdicts[case]._replace(names=many_names.failing_names(batch, failing, build))

    return _each(_failed(verdicts), named) if Method.MANY_NAMES in batch.methods else {}


def baseline_of(batch: Batch, cases: Iterable[Case]) -> Batch:
    """Returns some cases as they are in a plain build, or else without <ratio> or other headers."""
    if Method.OTHER_HEADERS in batch.methods:
        batch = replace(batch, baseline="#include <ratio>\n", epilogue="", methods=frozenset())
    return replace(batch, cases=tuple(cases), preamble=batch.baseline, build=BuildKind.PLAIN)


def _without_baseline_failures(batch: Batch, verdicts: Verdicts, build: Build) -> Verdicts:
    """Turns each failure that the file's baseline has too into an unsupported case.

    The baseline is the same case in a plain build, or without <ratio>. A failure there is either
    reported by another file, or is not the fault of <ratio>.
    """
    failed = _failed(verdicts)
    if not batch.baseline or not failed:
        return verdicts
    plain = baseline_of(batch, failed)
    plain_build = build_for(plain, build.site)
    in_baseline = _judge_cases(plain, plain_build)
    # A wrong value is a failure of its own if the plain build only rejects the case.
    alike = _failed(in_baseline) if batch.build is not BuildKind.PLAIN else []
    wrong_here = _wrong_values(batch, {case: verdicts[case] for case in alike}, build)
    wrong_there = _wrong_values(plain, {c: in_baseline[c] for c in wrong_here}, plain_build)
    verdicts = dict(verdicts)
    for case, there in in_baseline.items():
        if there.outcome is Outcome.ERROR:
            verdicts[case] = there
        elif there.outcome is Outcome.FAIL and batch.build is BuildKind.PLAIN:
            verdicts[case] = _NOT_OF_RATIO
        elif there.outcome is Outcome.FAIL and (case in wrong_there or case not in wrong_here):
            verdicts[case] = Verdict(Outcome.UNSUPPORTED, Reason(ReasonKind.AS_IN_PLAIN_BUILD))
    return verdicts


def _wrong_values(batch: Batch, failures: Verdicts, build: Build) -> list[Case]:
    """Returns the failed cases for which the library gives an answer, instead of an error."""
    formations = {
        case: claim.formation
        for case, verdict in failures.items()
        if verdict.reason.kind is ReasonKind.REJECTED and (claim := case.statement.claim)
    }
    found = Sifter(build, batch.preamble).sift(formations.values(), likely_accepted=True)
    accepted = [case for case in failures if failures[case].reason.kind is ReasonKind.ACCEPTED]
    return accepted + [case for case in formations if found[formations[case]].accepted]


def _judge_cases(batch: Batch, build: Build) -> Verdicts:
    """Judges the cases by the rule for their kind."""
    if Method.OTHER_HEADERS in batch.methods:
        return other_headers.judge(batch, build)
    if Method.OWN_NAMES in batch.methods:
        return _each(batch.cases, lambda case: many_names.judge_own_names(batch, case, build))
    sifter = Sifter(build, batch.preamble)
    try:
        sifter.check_start()
        if batch.kind is Kind.ILL_FORMED:
            return _judge_ill_formed(batch, sifter)
        verdicts = _judge_must_compile(batch.cases, sifter)
        if batch.kind is Kind.REFUSABLE:
            verdicts |= _refusals(verdicts, sifter)
        else:
            verdicts |= _unsupported_by_control(_failed(verdicts), sifter)
        return verdicts | _judge_together(batch, verdicts, sifter)
    except PreambleRejected as preamble:
        verdict = _judge_file(batch, preamble.compilation.output, build)
        return dict.fromkeys(batch.cases, verdict._replace(part=Part.FILE))


def _judge_file(batch: Batch, output: str, build: Build) -> Verdict:
    """A file that is rejected without its cases fails, unless another header is the reason."""
    library = build.configuration.library
    for header in _INCLUDE.findall(library.spell(batch.preamble)):
        if header == library.header:
            continue
        if not (alone := build.plain().build_once(f"#include <{header}>\n")).accepted:
            # What is about another header does not apply without it. Anything else goes untested.
            untested = "" if batch.requirement.about is Topic.ORDER else wording.needing(header)
            return other_headers.lacking(header, build)._replace(
                diagnostics=diagnostics.excerpt(alone.output), untested=untested
            )
    if Method.OPTIONAL in batch.methods:
        return Verdict(Outcome.UNSUPPORTED, Reason(ReasonKind.NOT_REQUIRED))
    return rejection(ReasonKind.FILE_REJECTED, output, diagnostics.PREAMBLE)


def _judge_must_compile(cases: Sequence[Case], sifter: Sifter) -> Verdicts:
    """A case that must compile passes if it is accepted, and fails if it is rejected."""
    found = sifter.sift((case.statement.cpp for case in cases), likely_accepted=True)

    def rule(case: Case) -> Verdict:
        if (compiled := found[case.statement.cpp]).accepted:
            return PASS
        is_unlinked = not sifter.build.driver.reports_an_error(compiled.output)
        return rejection(
            ReasonKind.NOT_LINKED if is_unlinked else ReasonKind.REJECTED, compiled.output
        )

    return _each(cases, rule)


def _unsupported_by_control(failed: Sequence[Case], sifter: Sifter) -> Verdicts:
    """Returns a verdict of unsupported for each failed case whose control fails too.

    The control of a case that must compile uses only what the case needs from outside <ratio>.
    """
    verdicts = _failed_controls(failed, sifter)
    return verdicts | dict.fromkeys(_failed(verdicts), _NOT_OF_RATIO)


def _judge_together(batch: Batch, verdicts: Verdicts, sifter: Sifter) -> Verdicts:
    """Returns one failure, for the last of them, if some cases compile alone but not together."""
    cases = {c.statement.cpp: c for c in verdicts if verdicts[c].outcome is Outcome.PASS}
    if batch.baseline or not (found := sifter.conflict(list(cases))):
        return {}
    statements, together = found
    *earlier, last = statements
    return {
        cases[last]: rejection(ReasonKind.CONFLICT, together.output, "error")._replace(
            preamble="\n".join([batch.preamble, *earlier]),
            conflicting=tuple(cases[cpp].statement for cpp in statements),
        )
    }


def _judge_ill_formed(batch: Batch, sifter: Sifter) -> Verdicts:
    """An ill-formed case passes if its control is accepted and the case itself is rejected."""
    verdicts = _failed_controls(batch.cases, sifter)
    rest = [case for case in batch.cases if case not in verdicts]
    found = sifter.sift((case.statement.cpp for case in rest), likely_accepted=False)

    def rule(case: Case) -> Verdict:
        if not found[case.statement.cpp].accepted:
            return PASS
        # Such a case checks that <ratio> has not switched a diagnostic off, so a warning is proof
        # enough. After any `#pragma GCC diagnostic pop`, GCC only warns of narrowing.
        if Method.UNCHANGED in batch.methods and sifter.is_diagnosed(case.statement.cpp):
            return PASS
        return Verdict(Outcome.FAIL, Reason(ReasonKind.ACCEPTED))

    return verdicts | _each(rest, rule)


def _refusals(verdicts: Verdicts, sifter: Sifter) -> Verdicts:
    """Finds the refusals among the rejected cases that a library may refuse.

    A wrong value makes the assertion fail, which is a rejection too. So the computation is compiled
    again without the assertion, and only a rejection of that is a refusal.
    """
    controls = _failed_controls(_failed(verdicts), sifter)
    formations = {
        case: claim.formation
        for case in _failed(verdicts)
        if case not in controls and (claim := case.statement.claim)
    }
    found = sifter.sift(formations.values(), likely_accepted=False)

    def rule(case: Case) -> Verdict:
        if (formed := found[formations[case]]).accepted:
            return verdicts[case]
        return rejection(ReasonKind.REFUSED, formed.output)._replace(outcome=Outcome.REFUSED)

    return controls | _each(formations, rule)


def _failed_controls(cases: Sequence[Case], sifter: Sifter) -> Verdicts:
    """Returns a verdict for each case whose control is not accepted.

    If the valid control is rejected, a rejection of the case proves nothing.
    """
    controls = {case: case.control.cpp for case in cases if case.control}
    found = sifter.sift(controls.values(), likely_accepted=True)

    def rule(case: Case) -> Verdict:
        control = found[controls[case]]
        return PASS if control.accepted else rejection(ReasonKind.CONTROL_REJECTED, control.output)

    return {
        case: verdict._replace(part=Part.CONTROL)
        for case, verdict in _each(controls, rule).items()
        if verdict.outcome is not Outcome.PASS
    }
