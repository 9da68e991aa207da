"""The lit test format. With what it imports, it needs only lit and the standard library."""

import os
import pickle
import shutil
import tempfile
import weakref
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import fields
from pathlib import Path, PurePosixPath
from typing import Any

import lit.formats
import lit.Test

from . import ROOT
from .errors import NoVerdict, nearest
from .execution import Job
from .expectations import Expectations
from .plan import Options, Plan, make_plan
from .reports import text
from .reports.summary import printable
from .results import CaseResult
from .toolchain import process
from .verdict import Outcome

_PARAMETERS = [field.name for field in fields(Options)]
_SWITCH = dict.fromkeys(("", "1", "true", "on", "yes"), True)
_SWITCH |= dict.fromkeys(("0", "false", "off", "no"), False)


class Session:
    """A plan's jobs, the lit tests made of them, and a folder through which both travel.

    lit's process pool can deadlock when it is stopped with a large message in its pipes. So a test
    carries only a path, and jobs and results go by file.
    """

    def __init__(self, plan: Plan, explains: bool) -> None:
        self.plan = plan
        self.explains = explains  # Whether lit's own output is shown.
        self.folder = Path(tempfile.mkdtemp(prefix="ratio-lit-"))
        self._remove_folder = weakref.finalize(self, shutil.rmtree, self.folder, ignore_errors=True)
        self.tests: list[tuple[Any, Job]] = []
        self.jobs: dict[tuple[str, ...], list[tuple[int, Job]]] = defaultdict(list)
        expectations = [Expectations.of(plan.entries, c.description) for c in plan.configurations]
        turn = 0
        for batch in plan.batches:
            ids = [case.id for case in batch.cases]
            for configuration, expected in zip(plan.configurations, expectations, strict=True):
                job = Job(batch, configuration, expected.only(ids), plan.out)
                self.jobs["suite", *PurePosixPath(batch.file).parts].append((turn, job))
                turn += 1

    def close(self) -> None:
        self._remove_folder()

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return object, ()  # lit sends the format to a worker with every test; this stays behind.


def cases_of(test: Any) -> list[CaseResult]:
    """The results of a test that has run."""
    cases: list[CaseResult] = pickle.loads(test.job_file.with_suffix(".results").read_bytes())
    return cases


class RatioFormat(lit.formats.TestFormat):  # type: ignore[misc]
    def __init__(self, session: Session) -> None:
        self.session = session
        self.explains = session.explains

    def getTestsInDirectory(
        self, suite: Any, path: tuple[str, ...], lit_config: Any, config: Any
    ) -> Iterator[Any]:
        for file in self.session.jobs:
            if file[:-1] == path:
                yield from self.getTestsForPath(suite, file, lit_config, config)

    def getTestsForPath(
        self, suite: Any, path: tuple[str, ...], _lit_config: Any, config: Any
    ) -> Iterator[Any]:
        several = len(self.session.plan.configurations) > 1
        for turn, job in self.session.jobs.get(path, []):
            name = path[-1] + (f" part {job.batch.part}" if job.batch.part else "")
            name += f" [{job.configuration.name}]" if several else ""
            test = lit.Test.Test(suite, (*path[:-1], name), config)
            test.job_file = self.session.folder / f"{turn}.job"
            test.job_file.write_bytes(pickle.dumps(job))
            # lit starts with what took longest last time. Ours is one order on every machine,
            # which shards depend on.
            test.previous_failure, test.previous_elapsed = False, 2 - turn / 2**24
            self.session.tests.append((test, job))
            yield test

    def execute(self, test: Any, _lit_config: Any) -> Any:
        job = pickle.loads(test.job_file.read_bytes())
        with process.stopping_compilers_on_signals():
            cases = job.execute()
        test.job_file.with_suffix(".results").write_bytes(pickle.dumps(cases))
        output = ""
        if self.explains:
            output = text.unexpected_in(job.configuration.name, job.batch.requirement, cases)
        return lit.Test.Result(_code(cases), output)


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
    process.stop_compilers_on_signals()
    try:
        plan = make_plan(_options(lit_config.params, lit_config.maxIndividualTestTime))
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
        if name == "strict":
            if value.lower() not in _SWITCH:
                raise NoVerdict(f"-Dstrict takes 1 or 0, not '{value}'.")
            values[name] = _SWITCH[value.lower()]
        elif name in ("include", "expected_failures"):
            values[name] = value.split(os.pathsep)
        else:
            values[name] = [value] if name in ("cxxflags", "std") else value
    return Options(**values)
