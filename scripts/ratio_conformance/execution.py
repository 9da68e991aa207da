"""Running one batch in one configuration, and recording each case against what was expected."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from .cases.model import Batch, Case
from .expectations import Expectations
from .results import CaseResult
from .toolchain import process
from .toolchain.builder import Builder
from .toolchain.configuration import Configuration
from .verdict import Outcome, Verdict, judge, program, spell_for


@dataclass(frozen=True)
class Job:
    batch: Batch
    configuration: Configuration
    expectations: Expectations
    out: Path

    def execute(self) -> list[CaseResult]:
        with process.scratch_folder() as scratch:
            builder = Builder(self.configuration, self.batch.needs, scratch)
            verdicts = judge(self.batch, self.configuration, builder)
        return [self._record(case, verdicts[case], builder) for case in self.batch.cases]

    def _record(self, case: Case, verdict: Verdict, builder: Builder) -> CaseResult:
        outcome, requirement = verdict.outcome, self.batch.requirement
        judged = outcome not in (Outcome.UNSUPPORTED, Outcome.ERROR)
        entry = self.expectations.listed.get(case.id) if judged else None
        expected = outcome is not Outcome.ERROR and (outcome is Outcome.FAIL) == bool(entry)
        result = CaseResult(
            case.id,
            requirement.paragraph,
            outcome,
            expected,
            requirement.key,
            self.batch.kind.value,
            verdict.reason,
            diagnostics=verdict.diagnostics,
        )
        if expected and outcome in (Outcome.PASS, Outcome.UNSUPPORTED):
            return result

        result = result._replace(statement=spell_for(self.configuration, case.statement))
        if entry:
            result = result._replace(
                entry=entry.place, entry_reason=entry.reason, entry_upstream=entry.upstream
            )
        elif outcome is Outcome.FAIL and (similar := self.expectations.similar.get(case.id)):
            hint = f"{similar.place} lists it for {similar.conditions}: {similar.reason}"
            result = result._replace(similar_entry=hint)
        blamed = case.statement if verdict.instead is None else verdict.instead
        text = spell_for(self.configuration, program(self.batch, blamed))
        command = builder.reproduction(self._save(case, text))
        return result._replace(program=text, command=command)

    def _save(self, case: Case, text: str) -> Path:
        """Named by its content, so that runs can share it and none leaves it out of date."""
        digest = hashlib.sha256(text.encode()).hexdigest()[:10]
        path = self.out / "cases" / f"{case.id.rpartition('/')[2][:40]}-{digest}.cpp"
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists() or path.read_text(encoding="utf-8", errors="replace") != text:
            path.write_text(text, encoding="utf-8")
        return path
