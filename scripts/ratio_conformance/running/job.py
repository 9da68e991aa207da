"""Running a batch in one configuration, and recording each case against what was expected."""

import contextlib
import hashlib
import pickle
from dataclasses import dataclass, replace
from pathlib import Path

from ..basics.errors import NoVerdict
from ..basics.files import replace_file
from ..cases.claims import Statement
from ..cases.model import MODES, Batch, Case, Kind
from ..cases.suite import load_suite
from ..diagnosis.explaining import explain
from ..expectations import gate
from ..expectations.lists import Expectations
from ..results import wording
from ..results.record import CaseResult, Outcome
from ..toolchain import process
from ..toolchain.builds import build_for
from ..toolchain.builds.base import Build
from ..toolchain.configuration import Configuration
from ..verdicts.judge import judge
from ..verdicts.sifting import Witnesses
from ..verdicts.verdict import Blame, Verdict, Verdicts, blamed


@dataclass(frozen=True)
class Job:
    configuration: Configuration
    expectations: Expectations
    shared: Path  # For what the workers on this configuration have in common.
    isolate: bool
    out: Path

    def execute(self, batch: Batch) -> list[CaseResult]:
        verdicts, build = self._judge(batch)
        results = [self._result(batch, case, verdicts[case]) for case in batch.cases]
        toolchain = self.configuration.description
        results = gate.apply(self.expectations, toolchain, batch, results, self._listed_failures)
        return [
            self._with_example(result, batch, case, verdicts[case], build)
            for case, result in zip(batch.cases, results)
        ]

    def _judge(self, batch: Batch) -> tuple[Verdicts, Build]:
        witnesses = Witnesses(self.shared)
        with process.scratch_folder() as scratch:
            build = build_for(
                batch, self.configuration, scratch, None if self.isolate else self.shared
            )
            verdicts = judge(batch, build, replace(witnesses, isolate=self.isolate))
            return explain(batch, verdicts, build, witnesses), build

    def _listed_failures(self) -> list[CaseResult]:
        """One listed case of each sort, whatever this run has selected. Workers share the answer."""
        kept = self.shared / "listed-failures"
        if not kept.exists():
            found = []
            for batch in gate.sample_of(self.expectations.listed, load_suite()):
                verdicts = self._judge(batch)[0]
                found += [self._result(batch, case, verdicts[case]) for case in batch.cases]
            failures = [result for result in found if result.outcome is Outcome.FAIL]
            with contextlib.suppress(NoVerdict):  # On Windows, another may be reading its twin.
                replace_file(kept, [pickle.dumps(failures)])
        sample: list[CaseResult] = pickle.loads(kept.read_bytes())
        return sample

    def _result(self, batch: Batch, case: Case, verdict: Verdict) -> CaseResult:
        """As if there were no list."""
        is_wrong = verdict.outcome in (Outcome.FAIL, Outcome.ERROR)
        shown = _shown(batch, case, verdict)
        return CaseResult(
            case.id,
            batch.requirement.paragraph,
            verdict.outcome,
            not is_wrong,
            batch.requirement.key,
            batch.kind.value,
            wording.reason(verdict.reason),
            verdict.answer,
            wording.cause(verdict.cause.kind, [verdict.cause.subject]),
            verdict.follows_from,
            verdict.untested,
            diagnostics=verdict.diagnostics,
            reason_kind=verdict.reason.kind,
            cause_kind=verdict.cause.kind,
            cause_subject=verdict.cause.subject,
            traits=" ".join(sorted(verdict.cause.traits)),
            error_at=verdict.error_at,
            facility=shown.facility if is_wrong else "",
            rule=batch.summary if is_wrong and not verdict.cause.kind else "",
            is_repeat=bool(batch.needs & MODES) and batch.kind is Kind.REFUSABLE,
        )

    def _with_example(
        self, result: CaseResult, batch: Batch, case: Case, verdict: Verdict, build: Build
    ) -> CaseResult:
        if result.expected and result.outcome in (Outcome.PASS, Outcome.UNSUPPORTED):
            return result
        library, shown = self.configuration.library, _shown(batch, case, verdict)
        result = result._replace(statement=library.spell(shown.cpp), complexity=shown.complexity)
        if (
            result.expected and batch.sweep
        ):  # There may be thousands, and explain prints any of them.
            return result
        body = "" if verdict.blame is Blame.FILE else shown.cpp
        program = f"// {batch.requirement.citation}: {batch.requirement.text}\n"
        program += library.program(
            replace(batch, preamble=verdict.preamble or batch.preamble), body
        )
        return result._replace(
            program=program, command=build.reproduction(self._save(case, program))
        )

    def _save(self, case: Case, text: str) -> Path:
        """Named by its content, so that runs can share it and none leaves it out of date."""
        digest = hashlib.sha256(text.encode()).hexdigest()[:10]
        path = self.out / "cases" / f"{case.name[:40]}-{digest}.cpp"
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists() or path.read_text(encoding="utf-8", errors="replace") != text:
            path.write_text(text, encoding="utf-8")
        return path


def _shown(batch: Batch, case: Case, verdict: Verdict) -> Statement:
    return case.statement if verdict.blame is Blame.FILE else blamed(batch, case, verdict)
