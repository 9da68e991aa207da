"""Questioning several compilers at once, without becoming deaf to an interrupt."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import TypeVar

from . import interrupts
from .request import Request

_Answer = TypeVar("_Answer")


@contextlib.contextmanager
def asking(
    ask: Callable[[Request], _Answer], requests: Iterable[Request], jobs: int | None = None
) -> Iterator[list[Future[_Answer]]]:
    """The answers, which are there after the block. No interrupt is raised amid the pool's locks."""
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
