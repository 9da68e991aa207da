"""Making sure that the worker processes end, and the run with them."""

from __future__ import annotations

import atexit
import contextlib
import multiprocessing
import os
import shutil
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Executor
from multiprocessing.process import BaseProcess

from ..results.record import NO_VERDICT
from ..toolchain import interrupts

KILLED = "a worker process was killed. If the machine ran out of memory, lower -j."

_SECONDS_OF_GRACE = 3
_SECONDS_BETWEEN_LOOKS = 0.2


def end(pool: Executor | None = None) -> None:
    """Ends every worker. Each first gets a moment to end its compiler."""
    with interrupts.ignored():
        workers = multiprocessing.active_children()
        for worker in workers:
            worker.terminate()
        deadline = time.monotonic() + _SECONDS_OF_GRACE
        for worker in workers:
            worker.join(max(0, deadline - time.monotonic()))
            worker.kill()
        if pool:
            pool.shutdown()


def end_with_parent() -> None:
    """Makes this worker end if the main process is killed, and so cannot end it."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            interrupts.end_compilers()
            os._exit(NO_VERDICT)

    threading.Thread(target=watch, daemon=True).start()


def watch_over_lit(clean_up: Callable[[], None]) -> None:
    """Ends a run of lit itself with no verdict after a signal, or after a worker's death.

    Left alone, lit would hang, or take the tests that it did not reach for skipped ones.
    """
    forking = threading.Lock()
    users_temporary = os.environ.get("TMPDIR")

    def give_up(problem: str) -> None:
        forking.acquire()  # Otherwise lit's pool would replace each worker that ends.
        end()
        clean_up()
        # While its tests run, lit points TMPDIR at a folder that it will now not get to remove.
        temporary = os.environ.get("TMPDIR", "")
        if temporary != users_temporary and os.path.basename(temporary).startswith("lit-tmp-"):
            shutil.rmtree(temporary, ignore_errors=True)
        with contextlib.suppress(OSError):
            sys.stdout.flush()
            print(f"ratio-conformance: error: {problem}", file=sys.stderr, flush=True)
        os._exit(NO_VERDICT)

    def watch() -> None:
        workers: set[BaseProcess] = set()
        while not interrupts.has_come() and not any(worker.exitcode for worker in workers):
            time.sleep(_SECONDS_BETWEEN_LOOKS)
            workers.update(multiprocessing.active_children())
        time.sleep(_SECONDS_OF_GRACE)  # If lit ends its workers on purpose, it is done by then.
        give_up("interrupted." if interrupts.has_come() else KILLED)

    def at_exit() -> None:
        if interrupts.has_come():
            give_up("interrupted.")

    if sys.platform != "win32":
        os.register_at_fork(before=forking.acquire, after_in_parent=forking.release)
    atexit.register(at_exit)
    threading.Thread(target=watch, daemon=True).start()
