"""Running a batch in one configuration, and recording each case against what was expected."""

from __future__ import annotations

import hashlib
import os
from dataclasses import dataclass, replace
from pathlib import Path

from ..basics.files import write_file
from ..cases.claims import Statement
from ..cases.model import Batch, BuildKind, Case, Kind, Requirement
from ..cases.reserved_names import SYNOPSIS
from ..cases.suite import load_suite
from ..diagnosis.explaining import explain
from ..diagnosis.explanation import Explanation, Explanations
from ..expectations import gate, newer_cases
from ..expectations.entries import Expectations
from ..results import headlines, wording
from ..results.case_result import CaseResult, Outcome
from ..toolchain.builds import build_for
from ..toolchain.builds.base import Build, Site
from ..toolchain.configuration import Configuration
from ..toolchain.once import once
from ..verdicts.judge import judge
from ..verdicts.verdict import Part, Verdict, Verdicts, rejected_statement


@dataclass(frozen=True)
class Job:
    """What a worker needs to run any batch in one configuration."""

    configuration: Configuration
    expectations: Expectations
    shared: Path  # For what the workers on this configuration have in common.
    isolate: bool
    out: Path
    requirements: dict[str, Requirement]

    def execute(self, batch: Batch) -> list[CaseResult]:
        """Judges a batch, holds the results against the lists, and adds programs that show them."""
        verdicts, results, build = self._judge(batch)
        results = gate.apply(self.expectations, batch, results, self._listed_failures)
        examples: dict[object, tuple[str, str]] = {}
        return [
            self._with_example(result, batch, case, verdicts[case], build, examples)
            for case, result in zip(batch.cases, results)
        ]

    def _judge(self, batch: Batch) -> tuple[Verdicts, list[CaseResult], Build]:
        with self.configuration.workspace.scratch() as scratch:
            build = build_for(batch, Site(self.configuration, scratch, self.shared, self.isolate))
            verdicts = judge(batch, build)
            explanations = self._explain(batch, verdicts, build)
        results = [
            self._result(batch, case, verdicts[case], explanations.get(case))
            for case in batch.cases
        ]
        return verdicts, results, build

    def _explain(self, batch: Batch, verdicts: Verdicts, build: Build) -> Explanations:
        """Looks for the causes of the failures. Whatever goes wrong in that, the verdicts stand."""
        try:
            return explain(batch, dict(verdicts), build)
        except Exception:
            if os.environ.get("RATIO_CONFORMANCE_DEBUG"):
                raise
            return {}

    def _listed_failures(self) -> list[CaseResult]:
        """Returns the failures of a sample of the listed cases, whatever this run has selected."""

        def find_out() -> list[CaseResult]:
            sample = newer_cases.sample_of(self.expectations.failures, load_suite())
            results = (result for batch in sample for result in self._judge(batch)[1])
            return [result for result in results if result.outcome is Outcome.FAIL]

        return once(self.shared, "listed failures", find_out)

    def _result(
        self, batch: Batch, case: Case, verdict: Verdict, explanation: Explanation | None
    ) -> CaseResult:
        """Returns the result of a case as it would be without a list."""
        explained = explanation or Explanation.of(case, verdict)
        is_wrong = verdict.outcome in (Outcome.FAIL, Outcome.ERROR)
        shown = _shown(batch, case, verdict)
        return CaseResult(
            case.id,
            batch.requirement.paragraph,
            verdict.outcome,
            not is_wrong,
            batch.requirement.key,
            batch.kind.value,
            wording.reason(explained.reason),
            explained.answer,
            headlines.of_cause(
                explained.cause.kind, explained.cause.subject.split(), explained.cause.traits
            ),
            explained.follows_from,
            verdict.untested,
            diagnostics=explained.diagnostics,
            reason_kind=explained.reason.kind,
            cause_kind=explained.cause.kind,
            cause_subject=explained.cause.subject,
            traits=" ".join(sorted(explained.cause.traits)),
            error_at=explained.error_at,
            facility=shown.facility if is_wrong and shown.facility in SYNOPSIS else "",
            rule=batch.summary if is_wrong and not explained.cause.kind else "",
            foundation=explained.foundation,
            cause_requirement=explained.requirement,
            cause_paragraph=explained.requirement
            and self.requirements[explained.requirement].paragraph,
            names=" ".join(verdict.names),
            is_repeat=batch.build is not BuildKind.PLAIN and batch.kind is Kind.REFUSABLE,
        )

    def _with_example(
        self,
        result: CaseResult,
        batch: Batch,
        case: Case,
        verdict: Verdict,
        build: Build,
        examples: dict[object, tuple[str, str]],
    ) -> CaseResult:
        """Adds a program that shows the result. Cases that fail with their file share one."""
        if result.expected and result.outcome in (Outcome.PASS, Outcome.UNSUPPORTED):
            return result
        library, shown = self.configuration.library, _shown(batch, case, verdict)
        result = result._replace(statement=library.spell(shown.cpp), complexity=shown.complexity)
        if result.expected and batch.sweep:  # There may be thousands, and explain prints any.
            return result
        body = "" if verdict.part is Part.FILE else shown.cpp
        preamble = verdict.preamble or batch.preamble
        if (preamble, body) not in examples:
            program = f"// {batch.requirement.citation}: {batch.requirement.text}\n"
            program += library.program(replace(batch, preamble=preamble), body)
            examples[preamble, body] = program, build.reproduction(self._save(case, program))
        program, command = examples[preamble, body]
        return result._replace(program=program, command=command)

    def _save(self, case: Case, text: str) -> Path:
        """Saves a program under a name made from its text, so that runs can share the file."""
        digest = hashlib.sha256(text.encode()).hexdigest()[:10]
        path = self.out / "cases" / f"{case.name[:40]}-{digest}.cpp"
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists() or path.read_text(encoding="utf-8", errors="replace") != text:
            write_file(path, text.encode())
        return path


def _shown(batch: Batch, case: Case, verdict: Verdict) -> Statement:
    return case.statement if verdict.part is Part.FILE else rejected_statement(batch, case, verdict)
