"""Ending every compiler, and then this process, on a signal."""

from __future__ import annotations

import contextlib
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator


class _ThisThread(threading.local):
    is_putting_off = False
    owes_a_stop = False


_NAMES = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
_SIGNALS = [number for number in signal.Signals if number.name in _NAMES]
# For each running compiler, what ends it with its children. A signal handler has no other way in.
_RUNNING: set[Callable[[], None]] = set()
_interrupted = False  # Not an Event: a second signal would deadlock on its lock.
_this_thread = _ThisThread()


def end_compilers() -> None:
    """Those that are running, and those that any thread starts from now on."""
    global _interrupted
    _interrupted = True
    for kill in list(_RUNNING):
        kill()


def has_come() -> bool:
    return _interrupted


@contextlib.contextmanager
def ignored() -> Iterator[None]:
    """For cleaning up, which a second signal must not cut short."""
    _this_thread.is_putting_off = True
    try:
        yield
    finally:
        _this_thread.is_putting_off = False


@contextlib.contextmanager
def ending(kill: Callable[[], None]) -> Iterator[None]:
    """Ends a compiler on an interrupt, or on leaving."""
    _RUNNING.add(kill)
    try:
        yield
    finally:
        kill()
        _RUNNING.discard(kill)


@contextlib.contextmanager
def put_off() -> Iterator[None]:
    """An interrupt ends the compilers at once, but this thread only on leaving. Does not nest."""
    if _interrupted:
        raise KeyboardInterrupt
    _this_thread.is_putting_off = True
    try:
        yield
    finally:
        _this_thread.is_putting_off = False
        if _this_thread.owes_a_stop:
            _this_thread.owes_a_stop = False
            _stop()
        if _interrupted:  # Only the main thread hears of a signal.
            raise KeyboardInterrupt


def _stop(*_signal: object) -> None:
    end_compilers()
    if _this_thread.is_putting_off:
        _this_thread.owes_a_stop = True
    elif multiprocessing.parent_process():
        os._exit(2)  # lit's workers catch every exception and carry on.
    else:
        raise KeyboardInterrupt


def _handle_signals(handler: Callable[[int, object], None] | signal.Handlers) -> None:
    for number in _SIGNALS:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, handler)


def stop_compilers_on_signals() -> None:
    """Compilers run in process groups of their own, which no terminal or parent signals."""
    _handle_signals(_stop)
    if sys.platform != "win32":
        # Python 3.14 would start workers through a fork server, and cannot end them once a signal
        # has ended that server. Forking is what earlier releases do on the same systems.
        if multiprocessing.get_start_method() == "forkserver":
            multiprocessing.set_start_method("fork", force=True)
        # Blocked across a fork, as Python forgets a signal that reaches the child too early.
        os.register_at_fork(
            before=lambda: _block_signals(True),
            after_in_parent=lambda: _block_signals(False),
            after_in_child=become_a_worker,
        )


def _block_signals(block: bool) -> None:
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_BLOCK if block else signal.SIG_UNBLOCK, _SIGNALS)


def become_a_worker() -> None:
    """From here on a signal ends this process without a word. On Windows, Ctrl+C is lit's affair."""
    if sys.platform != "win32":
        _this_thread.is_putting_off = False
        _handle_signals(signal.SIG_DFL)
        _block_signals(False)


@contextlib.contextmanager
def starting_workers() -> Iterator[None]:
    """Puts off an interrupt, and has spawned processes start with their signals blocked.

    A worker that is still importing would print a traceback. So would Python's resource tracker,
    if a hang-up ended it and it had to be started again.
    """
    with put_off():
        _block_signals(True)
        if sys.platform != "win32" and multiprocessing.get_start_method() == "spawn":
            from multiprocessing import resource_tracker

            resource_tracker.ensure_running()
            _block_signals(True)  # Starting the tracker may have unblocked some.
        try:
            yield
        finally:
            _block_signals(False)


@contextlib.contextmanager
def stopping_compilers_on_signals() -> Iterator[None]:
    """For a worker, which needs the default action between jobs.

    A Python handler can miss a signal that comes just as the worker starts to wait for its next
    job.
    """
    _handle_signals(_stop)
    try:
        yield
    finally:
        _handle_signals(signal.SIG_DFL)
