"""Running a batch in one configuration, and recording each case against what was expected."""

import hashlib
from dataclasses import dataclass, replace
from pathlib import Path

from ..cases.model import MODES, Batch, Case
from ..expectations.lists import Expectations
from ..results import wording
from ..results.record import CaseResult, Outcome
from ..toolchain import process
from ..toolchain.builds import build_for
from ..toolchain.builds.base import Build
from ..toolchain.configuration import Configuration
from ..verdicts.explaining import explain
from ..verdicts.judge import judge
from ..verdicts.sifting import Witnesses
from ..verdicts.verdict import Blame, Verdict, blamed


@dataclass(frozen=True)
class Job:
    configuration: Configuration
    expectations: Expectations
    shared: Path  # For what the workers on this configuration have in common.
    isolate: bool
    out: Path

    def execute(self, batch: Batch) -> list[CaseResult]:
        witnesses = Witnesses(self.shared)
        with process.scratch_folder() as scratch:
            build = build_for(
                batch, self.configuration, scratch, None if self.isolate else self.shared
            )
            verdicts = judge(batch, build, replace(witnesses, isolate=self.isolate))
            verdicts = explain(batch, verdicts, build, witnesses)
        return [self._record(batch, case, verdicts[case], build) for case in batch.cases]

    def _record(self, batch: Batch, case: Case, verdict: Verdict, build: Build) -> CaseResult:
        outcome, library = verdict.outcome, self.configuration.library
        judged = outcome not in (Outcome.UNSUPPORTED, Outcome.ERROR)
        entry = self.expectations.listed.get(case.id) if judged else None
        if (
            entry
            and outcome is not Outcome.FAIL
            and entry.is_assumed_for(self.configuration.description)
        ):
            entry = None
        expected = outcome is not Outcome.ERROR and (outcome is Outcome.FAIL) == bool(entry)
        result = CaseResult(
            case.id,
            batch.requirement.paragraph,
            outcome,
            expected,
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
            is_repeat=bool(batch.needs & MODES),
        )
        if expected and outcome in (Outcome.PASS, Outcome.UNSUPPORTED):
            return result

        shown = case.statement if verdict.blame is Blame.FILE else blamed(batch, case, verdict)
        result = result._replace(
            statement=library.spell(shown.cpp), complexity=shown.complexity, facility=shown.facility
        )
        if entry:
            result = result._replace(
                entry=entry.place,
                entry_reason=entry.reason,
                entry_upstream=entry.upstream,
                entry_is_bundled=entry.is_bundled,
            )
        elif outcome is Outcome.FAIL and (similar := self.expectations.similar.get(case.id)):
            hint = f"{similar.place} lists it for {similar.conditions}: {similar.reason}"
            result = result._replace(similar_entry=hint)
        if expected and batch.sweep:  # There may be thousands, and explain prints any of them.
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
