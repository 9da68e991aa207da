"""Having lit run a plan, and collecting the results."""

from __future__ import annotations

import contextlib
import hashlib
import io
import os
import re
import sys
from collections import defaultdict
from dataclasses import dataclass
from typing import TextIO

import lit.main
import lit.Test

from ..basics.errors import NoVerdict
from ..cases.library import SUITE
from ..cases.suite import load_suite
from ..expectations.lists import Expectations
from ..results.record import FAIL_FAST, INTERRUPTED, CaseResult, Results, Run, Selection
from .lit_format import Session, cases_of
from .plan import Plan


@dataclass(frozen=True)
class Schedule:
    jobs: int | None = None
    shard: tuple[int, int] | None = None
    fail_fast: bool = False


def execute(plan: Plan, schedule: Schedule, progress: TextIO | None = None) -> Results:
    with contextlib.closing(Session(plan, explains=False)) as session:
        said = _run_lit(session, schedule, progress) if plan.configurations else ""
        if len(session.tests) != len(plan.batches) * len(plan.configurations):
            raise NoVerdict(f"lit did not find every test. It said:\n{said}")
        cases, stopped = _collect(session, schedule)
    selection = Selection(plan.filter, stopped)
    if schedule.shard:
        index, count = schedule.shard
        selection = Selection(plan.filter, stopped, [index], count, _digest(plan))
    results = Results([], load_suite().requirements, plan.not_run)
    results.runs.extend(
        Run(c.name, results.in_order(cases[c.name]), c.description, selection)
        for c in plan.configurations
    )
    return results


def _collect(session: Session, schedule: Schedule) -> tuple[dict[str, list[CaseResult]], str]:
    """Each configuration's results, and why lit stopped early if it did."""
    cases: dict[str, list[CaseResult]] = defaultdict(list)
    shared: dict[CaseResult, CaseResult] = {}  # Most configurations repeat another's results.
    unfinished = False
    for test in session.tests:
        if test.result is None:  # lit exits early from an empty shard.
            unfinished = not schedule.shard or schedule.shard[0] <= len(session.tests)
        elif test.result.code is lit.Test.SKIPPED or "KeyboardInterrupt" in test.result.output:
            unfinished = True
        elif test.result.output:  # Only the traceback of an exception, such as a full disk's.
            raise NoVerdict(f"{test.getFullName()}: {test.result.output.strip().splitlines()[-1]}")
        elif test.result.code is not lit.Test.EXCLUDED:
            cases[test.run_name] += (shared.setdefault(case, case) for case in cases_of(test))
    if not unfinished:
        return cases, ""
    failed_fast = schedule.fail_fast and not all(case.expected for case in shared)
    return cases, FAIL_FAST if failed_fast else INTERRUPTED


def _digest(plan: Plan) -> str:
    """What shards must have in common. Paths are left out, as they differ between machines."""
    tests = [[case.id for case in batch.cases] for batch in plan.batches]
    digest = hashlib.sha256(repr(tests).encode())
    for configuration in plan.configurations:
        about = configuration.description
        flags = [flag for flag in configuration.driver.flags if not re.search(r"[/\\]", flag)]
        listed = sorted(Expectations.of(plan.entries, about).listed)
        versions = about.compiler_version, about.finest_version
        digest.update(repr((configuration.name, versions, flags, listed)).encode())
        with contextlib.suppress(OSError):  # A launcher may compile on another machine.
            digest.update(configuration.header.read_bytes())
    return digest.hexdigest()[:16]


def _run_lit(session: Session, schedule: Schedule, progress: TextIO | None) -> str:
    arguments = ["lit", str(SUITE), "--no-progress-bar"]
    if schedule.jobs:
        arguments += [f"--workers={schedule.jobs}"]
    if schedule.shard:
        arguments += [f"--run-shard={schedule.shard[0]}", f"--num-shards={schedule.shard[1]}"]
    if schedule.fail_fast:
        arguments += ["--max-failures=1"]

    # lit reads its options from sys.argv and LIT_* variables, and changes the environment.
    saved_arguments, saved_environment = sys.argv, dict(os.environ)
    sys.argv = arguments
    for name in saved_environment:
        if name.startswith("LIT_"):
            del os.environ[name]
    output = _Progress(progress)
    try:
        with (
            contextlib.redirect_stdout(output),
            contextlib.redirect_stderr(output),
            contextlib.suppress(SystemExit),  # The exit status comes from the results.
        ):
            lit.main.main({"session": session})
    finally:
        sys.argv = saved_arguments
        os.environ.clear()
        os.environ.update(saved_environment)
        output.finish()
    return output.getvalue()


class _Progress(io.StringIO):
    """Keeps what lit prints, and shows its count of finished tests as one line."""

    def __init__(self, stream: TextIO | None) -> None:
        super().__init__()
        self._stream = stream
        self._tenths = -1

    def write(self, text: str) -> int:
        if counted := re.fullmatch(r"[A-Z]+: .* \((\d+) of (\d+)\)\n?", text):
            done, total = int(counted[1]), int(counted[2])
            tenths = done * 10 // total
            if self._stream and self._stream.isatty():
                self._show(f"\rTesting: {done} of {total} files")
            elif tenths > self._tenths:
                self._show(("Testing:" if self._tenths < 0 else "") + f" {tenths * 10}%")
            self._tenths = tenths
        return super().write(text)

    def finish(self) -> None:
        if self._tenths >= 0:
            self._show("\n")

    def _show(self, text: str) -> None:
        # An exception here would end the thread on which lit collects results.
        with contextlib.suppress(OSError):
            if self._stream:
                print(text, end="", file=self._stream, flush=True)
