"""Questioning several compilers at once, without becoming deaf to an interrupt."""

from __future__ import annotations

import contextlib
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import TypeVar

from . import interrupts
from .request import Request

_Answer = TypeVar("_Answer")

# After each system call, a thread waits this long for a busy one. Python's default is 25 times that.
_SECONDS_BETWEEN_SWITCHES = 0.0002


@contextlib.contextmanager
def asking(
    ask: Callable[[Request], _Answer], requests: Iterable[Request], jobs: int | None = None
) -> Iterator[list[Future[_Answer]]]:
    """The answers, which are there after the block. No interrupt is raised amid the pool's locks."""
    sys.setswitchinterval(_SECONDS_BETWEEN_SWITCHES)
    with ThreadPoolExecutor(jobs or os.cpu_count()) as pool:
        with interrupts.put_off():
            answers = [pool.submit(ask, request) for request in requests]
        try:
            yield answers
        except Exception:
            for answer in answers:
                answer.cancel()
            raise
        finally:
            # A signal that reaches another thread is handled only when this one next wakes.
            with interrupts.put_off():
                while wait(answers, timeout=0.1).not_done:
                    pass
