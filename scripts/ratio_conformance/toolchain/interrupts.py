"""Ending every compiler, and then this process, on a signal."""

from __future__ import annotations

import contextlib
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator

# For each running compiler, what ends it with its children. A signal handler has no other way in.
RUNNING: set[Callable[[], None]] = set()


def _stop(_number: int, _frame: object) -> None:
    for kill in list(RUNNING):
        kill()
    if multiprocessing.parent_process():
        os._exit(1)  # lit's workers catch every exception and carry on.
    raise KeyboardInterrupt


def _handle_signals(handler: Callable[[int, object], None] | signal.Handlers) -> None:
    for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"):
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, handler)


def stop_compilers_on_signals() -> None:
    """Compilers run in process groups of their own, which no terminal or parent signals."""
    _handle_signals(_stop)
    if sys.platform != "win32":
        os.register_at_fork(after_in_child=lambda: _handle_signals(signal.SIG_DFL))


@contextlib.contextmanager
def stopping_compilers_on_signals() -> Iterator[None]:
    """For a worker, which needs the default action between jobs.

    A Python handler can miss a signal that comes just as the worker starts to wait for its next
    job, and lit would then wait for that worker for ever.
    """
    _handle_signals(_stop)
    try:
        yield
    finally:
        _handle_signals(signal.SIG_DFL)
