"""The lit test format. With what it imports, it needs only lit and the standard library."""

from __future__ import annotations

import atexit
import contextlib
import functools
import os
import pickle
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import fields
from pathlib import Path, PurePosixPath
from typing import Any

import lit.formats
import lit.Test

from .. import ROOT
from ..basics.errors import NoVerdict, nearest
from ..basics.files import write_file
from ..basics.text import printable
from ..cases.model import Batch
from ..cases.suite import load_suite
from ..expectations.entries import Expectations
from ..reports import text
from ..results.case_result import CaseResult, Outcome
from ..toolchain import interrupts
from ..toolchain.workspace import Workspace
from ..verdicts import tally
from . import workers
from .job import Job
from .plan import Options, Plan, make_plan

_PARAMETERS = [field.name for field in fields(Options) if field.name != "notes"]
_CASES_SHOWN = 40
_SWITCH = dict.fromkeys(("", "1", "true", "on", "yes"), True)
_SWITCH |= dict.fromkeys(("0", "false", "off", "no"), False)


class Session:
    """A plan's jobs, the lit tests made of them, and a folder through which both travel.

    lit's process pool can deadlock when it is stopped with a large message in its pipes. So a test
    carries only paths, and jobs and results go by file.
    """

    def __init__(self, plan: Plan, explains: bool) -> None:
        self.plan = plan
        self.explains = explains  # Whether lit's own output is shown.
        self.folder = Path(tempfile.mkdtemp(prefix="lit-", dir=plan.workspace.root))
        self.batches: dict[tuple[str, ...], list[int]] = defaultdict(list)
        for number, batch in enumerate(plan.batches):
            self.batches[("suite", *PurePosixPath(batch.file).parts)].append(number)
            _store(self.folder / f"{number}.batch", batch)
        suite = load_suite()
        # The cases that fuzz makes up are not in the suite, and repeat nothing.
        cases = {case.id for batch in plan.batches for case in batch.cases} & suite.cases.keys()
        twins = {case: twin for case in cases if (twin := suite.twin_of(case))}
        # Under lit itself, paths and lit's own filter select among the tests where we cannot see.
        judged_twins = frozenset() if explains else frozenset(cases.intersection(twins.values()))
        self.shared = [self.folder / str(number) for number in range(len(plan.configurations))]
        for number, (configuration, shared) in enumerate(zip(plan.configurations, self.shared)):
            expectations = Expectations.of(plan.expected, configuration.description)
            shared.mkdir()
            job = Job(
                configuration=configuration,
                expectations=expectations,
                shared=shared,
                isolate=plan.isolate,
                out=plan.out,
                requirements=suite.requirements,
                twins=twins,
                judged_twins=judged_twins,
            )
            _store(self.folder / f"{number}.job", job)

    def compiled_alone(self) -> int:
        return max((tally.total(shared) for shared in self.shared), default=0)

    def __reduce__(self) -> tuple[object, tuple[()]]:
        """A spawned worker is sent the session, but needs none of it. It resets its signals instead."""
        return interrupts.become_a_worker, ()


def _store(path: Path, value: object) -> None:
    write_file(path, pickle.dumps(value))


def _fetch(path: Path) -> Any:
    return pickle.loads(path.read_bytes())


@functools.lru_cache(maxsize=1)
def _job_in(path: Path) -> Job:
    """A job is large, and in a run of one configuration a worker needs the same for each test."""
    job: Job = _fetch(path)
    return job


def cases_of(test: Any) -> list[CaseResult]:
    """The results of a test that has run."""
    cases: list[CaseResult] = _fetch(test.results_file)
    return cases


class RatioFormat(lit.formats.TestFormat):  # type: ignore[misc]
    def __init__(self, session: Session) -> None:
        self.session = session
        self.explains = session.explains

    def getTestsInDirectory(
        self, suite: Any, path: tuple[str, ...], lit_config: Any, config: Any
    ) -> Iterator[Any]:
        for file in self.session.batches:
            if file[:-1] == path:
                yield from self.getTestsForPath(suite, file, lit_config, config)

    def getTestsForPath(
        self, suite: Any, path: tuple[str, ...], _lit_config: Any, config: Any
    ) -> Iterator[Any]:
        plan, folder = self.session.plan, self.session.folder
        several = len(plan.configurations) > 1
        for batch in self.session.batches.get(path, []):
            part = plan.batches[batch].part
            for job, configuration in enumerate(plan.configurations):
                name = path[-1] + (f" part {part}" if part else "")
                name += f" [{configuration.name}]" if several else ""
                test = lit.Test.Test(suite, (*path[:-1], name), config)
                test.run_name = configuration.name
                test.job_file, test.batch_file = folder / f"{job}.job", folder / f"{batch}.batch"
                test.results_file = folder / f"{job}-{batch}.results"
                test.turn, test.lost_mode = (batch, job), None
                yield test
        # lit's exit status knows only tests, so each file fails in a mode that has been lost.
        for item in plan.not_run if self.explains and path in self.session.batches else ():
            if not item.expected:
                test = lit.Test.Test(suite, (*path[:-1], f"{path[-1]} [{item.name}]"), config)
                test.lost_mode = item
                yield test

    def execute(self, test: Any, _lit_config: Any) -> Any:
        if test.lost_mode:
            return lit.Test.Result(lit.Test.FAIL, text.of_lost_mode(test.lost_mode))
        job, batch = _job_in(test.job_file), _fetch(test.batch_file)
        try:
            with interrupts.stopping_compilers_on_signals():
                cases = job.execute(batch)
            _store(test.results_file, cases)
        except (NoVerdict, OSError) as error:
            return lit.Test.Result(lit.Test.UNRESOLVED, str(error))
        except KeyboardInterrupt:  # On Windows, where a worker outlives Ctrl+C.
            return lit.Test.Result(lit.Test.SKIPPED)
        output = ""
        if self.explains:
            found = text.of_lit_test(test.run_name, job.requirements, cases)
            output = "\n\n".join(filter(None, [found, _compiled(job, batch, cases)]))
        return lit.Test.Result(_code(cases), output)


def _compiled(job: Job, batch: Batch, cases: list[CaseResult]) -> str:
    """Kept short, as lit's pool can deadlock on a large message."""
    lines = [f"$ {job.configuration.description.command}", batch.preamble.strip()]
    for case, result in list(zip(batch.cases, cases))[:_CASES_SHOWN]:
        lines.append(f"{case.statement.cpp} // {result.outcome}. {result.reason}".rstrip())
    more = len(cases[_CASES_SHOWN:])
    return printable("\n".join(lines + ([f"// and {more} more"] if more else [])))


def _code(cases: list[CaseResult]) -> Any:
    outcomes = {case.outcome for case in cases}
    if Outcome.ERROR in outcomes:
        return lit.Test.UNRESOLVED
    # Never XPASS, which Debian's lit does not count as a failure.
    if not all(case.expected for case in cases):
        return lit.Test.FAIL
    if Outcome.FAIL in outcomes:
        return lit.Test.XFAIL
    return lit.Test.UNSUPPORTED if outcomes == {Outcome.UNSUPPORTED} else lit.Test.PASS


def from_parameters(lit_config: Any) -> RatioFormat:
    """The format for lit's -D parameters, or for the session that the command line passes."""
    if isinstance(session := lit_config.params.get("session"), Session):
        return RatioFormat(session)
    for name in sorted(os.environ):
        if name.startswith("LIT_"):
            lit_config.warning(f"{name} is set, and may change what runs or what counts as failing")
    interrupts.stop_compilers_on_signals()
    until_exit = contextlib.ExitStack()
    atexit.register(until_exit.close)
    try:
        workspace = until_exit.enter_context(Workspace.opened())
        workers.watch_over_lit(workspace.remove)
        plan = make_plan(_options(lit_config.params, lit_config.maxIndividualTestTime), workspace)
    except NoVerdict as error:
        lit_config.fatal(printable(str(error)))
    for configuration in plan.configurations:
        notes = " ".join(configuration.description.notes)
        lit_config.note(printable(f"testing {configuration.name}. {notes}"))
    for item in plan.not_run:
        say = lit_config.fatal if item.error else lit_config.note
        say(printable(f"{item.name}: {item.reason}"))
    return RatioFormat(Session(plan, explains=True))


def _options(parameters: dict[str, str], lit_timeout: int | None) -> Options:
    values: dict[str, Any] = {"out": str(ROOT / "build" / "lit"), "timeout": str(lit_timeout or "")}
    for typed, value in parameters.items():
        name = typed.replace("-", "_")
        if name not in _PARAMETERS:
            raise NoVerdict(f"unknown parameter -D{typed}. {nearest(name, _PARAMETERS)}")
        if name in ("strict", "isolate", "quick"):
            if value.lower() not in _SWITCH:
                raise NoVerdict(f"-D{name} takes 1 or 0, not '{value}'.")
            values[name] = _SWITCH[value.lower()]
        elif name in ("include", "expected_failures"):
            values[name] = value.split(os.pathsep)
        else:
            values[name] = [value] if name in ("cxxflags", "std") else value
    return Options(**values)
