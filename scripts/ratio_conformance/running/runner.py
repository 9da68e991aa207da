"""Having lit run a plan, and collecting the results."""

from __future__ import annotations

import contextlib
import os
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any, TextIO

import lit.Test

from .. import __version__
from ..basics.errors import NoVerdict
from ..cases.suite import load_suite
from ..expectations.entries import Expectations
from ..results.case_result import CaseResult
from ..results.record import FAIL_FAST, INTERRUPTED, Results, Run, Selection
from . import shards
from .lit_adapter import Lit
from .lit_format import Session, cases_of
from .plan import Plan
from .progress import Progress


@dataclass(frozen=True)
class Schedule:
    jobs: int | None = None
    shard: tuple[int, int] | None = None
    fail_fast: bool = False


def execute(plan: Plan, schedule: Schedule, progress: TextIO | None = None) -> Results:
    digest = shards.digest(plan) if schedule.shard else ""
    session = Session(plan, explains=False)
    runner = Lit({"session": session})
    tests = sorted(runner.discover(), key=lambda test: test.turn) if plan.configurations else []
    if len(tests) != len(plan.batches) * len(plan.configurations):
        raise NoVerdict("lit did not find every test.")
    index, count = schedule.shard or (1, 1)
    if tests := tests[index - 1 :: count]:
        with contextlib.closing(Progress(progress, len(tests), session.compiled_alone)) as shown:
            runner.run(tests, schedule.jobs, schedule.fail_fast, shown.advance)
    cases, stopped = _collect(tests, schedule)
    selection = Selection(plan.filter, stopped, quick=plan.quick)
    if schedule.shard:
        selection = replace(selection, shards=[index], shard_count=count, plan=digest)
    results = Results([], load_suite().requirements, plan.not_run)
    for c in plan.configurations:
        release = Expectations.of(plan.expected, c.description).release
        older = release if release != __version__ else ""
        results.runs.append(
            Run(c.name, results.in_order(cases[c.name]), c.description, selection, older)
        )
    return results


def _collect(tests: list[Any], schedule: Schedule) -> tuple[dict[str, list[CaseResult]], str]:
    """Each configuration's results, and why lit stopped early if it did."""
    cases: dict[str, list[CaseResult]] = defaultdict(list)
    shared: dict[CaseResult, CaseResult] = {}  # Most configurations repeat another's results.
    unfinished = False
    for test in tests:
        if test.result is None or test.result.code is lit.Test.SKIPPED:
            unfinished = True
        elif said := test.result.output.strip():  # A file could not be written, or our code failed.
            shown = said if os.environ.get("RATIO_CONFORMANCE_DEBUG") else said.splitlines()[-1]
            raise NoVerdict(f"{test.getFullName()}: {shown}")
        else:
            cases[test.run_name] += (shared.setdefault(case, case) for case in cases_of(test))
    if not unfinished:
        return cases, ""
    failed_fast = schedule.fail_fast and not all(case.expected for case in shared)
    return cases, FAIL_FAST if failed_fast else INTERRUPTED
