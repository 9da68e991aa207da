#!/usr/bin/env python3
"""Mutates an installed library's <ratio> one token at a time, and judges each mutant.

Options other than those below go to the suite: --cxx, --cxxflags, --std and so on. The mutants and
the log hold the vendor's code, so they stay under --scratch. docs/measurements.md has the method.
"""

from __future__ import annotations

import argparse
import json
import random
import re
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

sys.dont_write_bytecode = True
import environment

if __name__ == "__main__":
    environment.ensure()

from mutants import mutants, reach
from ratio_conformance.basics.errors import NoVerdict
from ratio_conformance.cases.model import Batch, Case
from ratio_conformance.commands.main import parse
from ratio_conformance.results.case_result import Outcome
from ratio_conformance.running.plan import Options, Plan, make_plan
from ratio_conformance.toolchain import interrupts
from ratio_conformance.toolchain.builds import build_for
from ratio_conformance.toolchain.builds.base import Build, Site
from ratio_conformance.toolchain.workspace import Workspace
from ratio_conformance.verdicts.judge import judge


class Trial:
    """Judges whatever text is put in place of the header, as a run does, up to the first failure."""

    def __init__(self, plan: Plan, header: Path) -> None:
        [self.configuration] = plan.configurations
        self.header = header
        self.source = header.read_text(encoding="utf-8")
        self.batches = plan.batches
        self.baseline = {case: outcome for _, case, outcome in self._outcomes(plan.batches)}
        if Outcome.ERROR in self.baseline.values():
            raise NoVerdict("the unchanged library ends in an error. Run the suite on it to see.")
        self.preprocessed = self._preprocessed()
        self.killers: list[tuple[Batch, Case]] = []

    def fate(self, text: str) -> tuple[str, str]:
        """The mutant's fate, and the case that shows it."""
        self.header.write_text(text, encoding="utf-8")
        preprocessed = self._preprocessed()
        if not preprocessed:
            return "stillborn", ""
        if preprocessed == self.preprocessed:
            return "not in this mode", ""
        reached = re.compile(rf"\b({'|'.join(reach(self.source, text))})\b")

        def can_tell(case: Case) -> bool:
            """What fails already, or names nothing that the mutant touches, cannot catch it."""
            judged = self.baseline[case] in (Outcome.PASS, Outcome.REFUSED)
            return judged and bool(reached.search(case.statement.cpp))

        # Neighbouring mutants tend to die of the same case.
        likely = [replace(batch, cases=(case,)) for batch, case in self.killers if can_tell(case)]
        changed = ""
        for batch, case, outcome in self._outcomes(
            likely + [b.only(can_tell) for b in self.batches]
        ):
            if outcome in (Outcome.FAIL, Outcome.ERROR):
                self.killers = [(batch, case), *(k for k in self.killers if k[1] != case)][:8]
                return "killed" if outcome is Outcome.FAIL else "error", case.id
            changed = changed or (case.id if outcome is not self.baseline[case] else "")
        return "refuses differently" if changed else "survived", changed

    def _outcomes(self, batches: list[Batch]) -> Iterator[tuple[Batch, Case, Outcome]]:
        with self.configuration.workspace.scratch() as shared:
            for batch in batches:
                with self.configuration.workspace.scratch() as scratch:
                    site = Site(self.configuration, scratch, shared, isolates=len(batch.cases) == 1)
                    build = build_for(batch, site)
                    verdicts = judge(batch, build)
                yield from ((batch, case, verdicts[case].outcome) for case in batch.cases)

    def _preprocessed(self) -> str:
        """The header's code in this mode; empty if it does not compile."""
        with self.configuration.workspace.scratch() as scratch:
            build = Build(Site(self.configuration, scratch, scratch))
            if not build.build("#include <ratio>\n").accepted:
                return ""
            return re.sub(r"(?m)^#.*", "", build.preprocess("#include <ratio>\n").output)


def main(workspace: Workspace) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scratch", type=Path, required=True, help="a second run resumes from it")
    parser.add_argument("--sample", type=int, help="try only this many mutants")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--retry", metavar="REGEX", help="try these survivors again, by name")
    given, rest = parser.parse_known_args()
    suite = parse(["run", *rest])
    options = Options.from_arguments(vars(suite) | {"out": str(given.scratch)})

    source = make_plan(options, workspace).configurations[0].header.read_text("utf-8")
    header = given.scratch.absolute() / "include" / "ratio"
    header.parent.mkdir(parents=True, exist_ok=True)
    header.write_text(source, encoding="utf-8")
    trial = Trial(
        make_plan(replace(options, include=[str(header.parent), *options.include]), workspace),
        header,
    )

    chosen = list(mutants(source))
    if given.sample:
        chosen = random.Random(given.seed).sample(chosen, min(given.sample, len(chosen)))
    log = given.scratch / "fates.json"
    fates = json.loads(log.read_text()) if log.exists() else {}
    for mutant in chosen:
        name = mutant.name(source)
        alive = name in fates and fates[name][0] not in ("killed", "stillborn")
        if name not in fates or (alive and given.retry and re.match(given.retry, name)):
            fates[name] = trial.fate(mutant.apply(source))
            log.write_text(json.dumps(fates, indent=0))
            print(name, *fates[name], sep="\t", flush=True)
    totals = Counter(fates[mutant.name(source)][0] for mutant in chosen)
    print(f"{len(chosen)} mutants:", ", ".join(f"{n} {fate}" for fate, n in sorted(totals.items())))


if __name__ == "__main__":
    interrupts.stop_compilers_on_signals()
    try:
        with Workspace.opened() as opened:
            main(opened)
    except (NoVerdict, KeyboardInterrupt) as error:
        environment.fail(str(error) or "interrupted.")
