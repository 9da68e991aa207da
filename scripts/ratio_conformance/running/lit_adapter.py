"""Calling lit from Python. It promises no such interface, so all that we use of it is here."""

from __future__ import annotations

import contextlib
import inspect
import os
from collections.abc import Callable
from typing import Any

import lit.discovery
import lit.LitConfig
import lit.main
import lit.run
import lit.util

from ..cases.library import SUITE
from ..toolchain import interrupts


class _Run(lit.run.Run):  # type: ignore[misc]
    """lit ends its workers on an interrupt only once it waits for them, so one is put off till then.

    Very rarely, ending them still hangs: Python's pool waits for a lock that an ended worker held.
    """

    def execute(self) -> None:
        with contextlib.ExitStack() as self.starting:
            self.starting.enter_context(interrupts.starting_workers())
            super().execute()

    def _wait_for(self, *arguments: object) -> None:
        self.starting.close()
        super()._wait_for(*arguments)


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
        self, tests: list[Any], jobs: int | None, fail_fast: bool, on_finish: Callable[[Any], None]
    ) -> None:
        """In the order given. A test that is not reached is left as SKIPPED."""
        workers = min(len(tests), jobs or lit.util.usable_core_count())
        run = _Run(tests, self.config, workers, on_finish, 1 if fail_fast else None, None)
        environment = dict(os.environ)
        try:
            with contextlib.suppress(KeyboardInterrupt, lit.run.MaxFailuresError):
                lit.main.execute_in_tmp_dir(run, self.config)
        finally:  # lit leaves TMPDIR and its kin pointing at a folder that it has removed.
            os.environ.clear()
            os.environ.update(environment)
