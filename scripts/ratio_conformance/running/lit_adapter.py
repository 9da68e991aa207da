"""Calling lit from Python. It promises no such interface, so all that we use of it is here.

lit finds the tests and executes each. Its own pool of workers is not used, as that waits for ever
once a worker has been killed.
"""

from __future__ import annotations

import contextlib
import inspect
import itertools
import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from typing import Any

import lit.discovery
import lit.LitConfig
import lit.util
import lit.worker

from ..basics.errors import NoVerdict
from ..cases.library import SUITE
from ..toolchain import interrupts
from . import workers

_MOST_WORKERS_ON_WINDOWS = 60
_SECONDS_BETWEEN_LOOKS = 0.1


class Lit:
    def __init__(self, parameters: dict[str, object]) -> None:
        settings = {
            "progname": "lit",
            "path": [],
            "quiet": True,  # From lit 22, diagnostic_level.
            "diagnostic_level": "error",
            "useValgrind": False,
            "valgrindLeakCheck": False,
            "valgrindArgs": [],
            "noExecute": False,
            "debug": False,
            "isWindows": os.name == "nt",
            "order": "lexical",
            "params": parameters,
        }
        known = inspect.signature(lit.LitConfig.LitConfig).parameters
        self.config = lit.LitConfig.LitConfig(**{k: v for k, v in settings.items() if k in known})

    def discover(self) -> list[Any]:
        with interrupts.put_off():  # lit would take one for a fault in lit.cfg.py.
            return list(lit.discovery.find_tests_for_inputs(self.config, [str(SUITE)]))

    def run(
        self, tests: list[Any], jobs: int | None, fail_fast: bool, on_finish: Callable[[], None]
    ) -> None:
        """Runs the tests in the order given. One that is not reached is left without a result."""
        size = min(len(tests), jobs or lit.util.usable_core_count())
        size = min(size, _MOST_WORKERS_ON_WINDOWS) if os.name == "nt" else size
        with contextlib.suppress(KeyboardInterrupt), contextlib.ExitStack() as stack:
            with interrupts.starting_workers():
                pool = ProcessPoolExecutor(size, initializer=_start_worker, initargs=(self.config,))
                stack.callback(workers.end, pool)
            try:
                for test in _finished(pool, size, tests):
                    on_finish()
                    if fail_fast and test.isFailure():
                        break
            except BrokenProcessPool:
                time.sleep(_SECONDS_BETWEEN_LOOKS)  # A signal to all may reach a worker first.
                raise NoVerdict(workers.KILLED) from None


def _finished(pool: ProcessPoolExecutor, size: int, tests: list[Any]) -> Iterator[Any]:
    """Yields each test when it has its result. No interrupt is raised amid the pool's locks."""
    waiting = iter(tests)
    running: dict[Future[Any], Any] = {}
    while True:
        with interrupts.starting_workers():
            for test in itertools.islice(waiting, size - len(running)):
                running[pool.submit(_execute, test)] = test
        if not running:
            return
        with interrupts.put_off():
            done, _ = wait(running, _SECONDS_BETWEEN_LOOKS, FIRST_COMPLETED)
        for future in done:
            test = running.pop(future)
            test.setResult(future.result())
            yield test


def _start_worker(config: Any) -> None:
    lit.worker.initialize(config, {})
    workers.end_with_parent()


def _execute(test: Any) -> Any:
    return lit.worker.execute(test).result
