"""Running a batch in one configuration, and recording each case against what was expected."""

from __future__ import annotations

import hashlib
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from ..basics.files import write_file
from ..cases.claims import Statement
from ..cases.model import Batch, BuildKind, Case, Kind, Requirement, Topic
from ..cases.reserved_names import SYNOPSIS
from ..cases.suite import load_suite
from ..diagnosis.explaining import explain
from ..diagnosis.explanation import Explanation, Explanations
from ..expectations import gate, newer_cases
from ..expectations.entries import Expectations
from ..results import headlines, wording
from ..results.case_result import CaseResult, Outcome
from ..results.causes import Reason, ReasonKind
from ..toolchain.builds import build_for
from ..toolchain.builds.base import Build, Site
from ..toolchain.compilation import Fault
from ..toolchain.configuration import Configuration
from ..toolchain.once import once
from ..verdicts.judge import baseline_of, judge
from ..verdicts.verdict import Part, Verdict, Verdicts, rejected_statement


class _Judged(NamedTuple):
    batch: Batch
    case: Case
    build: Build
    verdict: Verdict
    explanation: Explanation

    @property
    def shown(self) -> Statement:
        """Returns the statement that a report shows."""
        if self.verdict.part is Part.FILE:
            return self.case.statement
        return self.explanation.shown or rejected_statement(self.batch, self.case, self.verdict)


@dataclass(frozen=True)
class Job:
    """What a worker needs to run any batch in one configuration."""

    configuration: Configuration
    expectations: Expectations
    shared: Path  # For what the workers on this configuration have in common.
    isolate: bool
    out: Path
    requirements: dict[str, Requirement]
    twins: dict[str, str]  # For each case that has one, the case that it repeats.
    judged_twins: frozenset[str]  # Those of them that this run judges.

    def execute(self, batch: Batch) -> list[CaseResult]:
        """Judges a batch, holds the results against the lists, and adds programs that show them."""
        judged = self._judge(batch)
        # A failure that a plain build has too may be left to the twin only if that is judged.
        uncounted = [
            case
            for case in batch.cases
            if judged[case].verdict.reason.kind is ReasonKind.AS_IN_PLAIN_BUILD
            and self.twins.get(case.id) not in self.judged_twins
        ]
        if uncounted:
            judged |= self._judge(replace(baseline_of(batch, uncounted), baseline=""))
        results = [self._result(judged[case], batch) for case in batch.cases]
        results = gate.apply(self.expectations, batch, results, self._listed_failures)
        examples: dict[object, tuple[str, str]] = {}
        return [
            self._with_example(result, judged[case], examples)
            for case, result in zip(batch.cases, results)
        ]

    def _judge(self, batch: Batch) -> dict[Case, _Judged]:
        with self.configuration.workspace.scratch() as scratch:
            build = build_for(batch, Site(self.configuration, scratch, self.shared, self.isolate))
            verdicts = judge(batch, build)
            explained = _explain(batch, verdicts, build)
        return {
            case: _Judged(
                batch, case, build, verdict, explained.get(case) or Explanation.of(case, verdict)
            )
            for case, verdict in verdicts.items()
        }

    def _listed_failures(self) -> list[CaseResult]:
        """Returns how a sample of the listed cases fail, whatever this run has selected."""

        def find_out() -> list[CaseResult]:
            return [
                self._result(judged, batch)
                for batch in newer_cases.sample_of(self.expectations.failures, load_suite())
                for judged in self._judge(batch).values()
                if judged.verdict.outcome in (Outcome.FAIL, Outcome.ERROR)
            ]

        return once(self.shared, "listed failures", find_out)

    def _result(self, judged: _Judged, own_batch: Batch) -> CaseResult:
        """Returns the result of a case as it would be without a list."""
        batch, case, _, verdict, explained = judged
        result = CaseResult(
            id=case.id,
            paragraph=batch.requirement.paragraph,
            outcome=verdict.outcome,
            expected=verdict.outcome not in (Outcome.FAIL, Outcome.ERROR),
            requirement=batch.requirement.key,
            kind=batch.kind.value,
            is_repeat=own_batch.build is not BuildKind.PLAIN and batch.kind is Kind.REFUSABLE,
        )
        if verdict.outcome is Outcome.PASS:
            return result
        cause, facility = explained.cause, judged.shown.facility
        is_unexplained = verdict.outcome is Outcome.FAIL and not cause.kind
        broken_rule = self.requirements.get(explained.requirement)
        return result._replace(
            reason=wording.reason(explained.reason),
            reason_kind=explained.reason.kind,
            answer=explained.answer,
            cause=headlines.of_cause(cause.kind, cause.subject.split(), cause.traits),
            cause_kind=cause.kind,
            cause_subject=cause.subject,
            cause_requirement=explained.requirement,
            cause_paragraph=broken_rule.paragraph if broken_rule else "",
            traits=" ".join(sorted(cause.traits)),
            follows_from=explained.follows_from,
            foundation=explained.foundation,
            is_blocked=explained.is_blocked,
            unexplained=explained.obstacle,
            untested=verdict.untested,
            diagnostics=explained.diagnostics,
            error_at=explained.error_at,
            facility=facility
            if facility in SYNOPSIS and verdict.outcome is not Outcome.UNSUPPORTED
            else "",
            rule=batch.summary if is_unexplained else "",
            mistake=_mistake(judged, broken_rule) if is_unexplained else "",
            names=" ".join(verdict.names),
            twin=self.twins.get(case.id, ""),
            fails_in_plain_build=batch is not own_batch and verdict.outcome is Outcome.FAIL,
        )

    def _with_example(
        self, result: CaseResult, judged: _Judged, examples: dict[object, tuple[str, str]]
    ) -> CaseResult:
        """Adds a program that shows the result. Cases that fail with their file share one."""
        if result.expected and result.outcome in (Outcome.PASS, Outcome.UNSUPPORTED):
            return result
        batch, verdict, shown = judged.batch, judged.verdict, judged.shown
        library = self.configuration.library
        result = result._replace(statement=library.spell(shown.cpp), complexity=shown.complexity)
        if result.expected and batch.sweep:  # There may be thousands, and explain prints any.
            return result
        body = "" if verdict.part is Part.FILE else shown.cpp
        preamble = verdict.preamble or batch.preamble
        if (preamble, body) not in examples:
            program = f"// {batch.requirement.citation}: {batch.requirement.text}\n"
            program += library.program(replace(batch, preamble=preamble), body)
            source = self._save(judged.case, program)
            examples[preamble, body] = program, judged.build.reproduction(source)
        program, command = examples[preamble, body]
        return result._replace(program=program, command=command)

    def _save(self, case: Case, text: str) -> Path:
        """Saves a program under a name made from its text, so that runs can share the file."""
        data = text.encode()
        path = self.out / "cases" / f"{case.name[:40]}-{hashlib.sha256(data).hexdigest()[:10]}.cpp"
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists() or path.read_bytes() != data:
            write_file(path, data)
        return path


def _explain(batch: Batch, verdicts: Verdicts, build: Build) -> Explanations:
    """Looks for the causes of the failures. Whatever goes wrong in that, the verdicts stand."""
    try:
        return explain(batch, dict(verdicts), build)
    except Fault as fault:
        obstacle = wording.reason(Reason(fault.kind, fault.cause))
    except Exception as error:
        if os.environ.get("RATIO_CONFORMANCE_DEBUG"):
            raise
        obstacle = f"Internal error: {error!r}. RATIO_CONFORMANCE_DEBUG=1 shows where."
    return {
        case: Explanation.of(case, verdict)._replace(obstacle=obstacle)
        for case, verdict in verdicts.items()
        if verdict.outcome is Outcome.FAIL
    }


def _mistake(judged: _Judged, broken_rule: Requirement | None) -> str:
    """Returns the headline that the broken rule has for a failure with no known cause."""
    batch = judged.batch
    # A file that fails without its cases says nothing of its rule, unless that is how it tests it.
    if judged.verdict.part is Part.FILE and not (
        batch.methods or batch.requirement.about is Topic.ORDER
    ):
        return ""
    return (broken_rule or batch.requirement).mistake
