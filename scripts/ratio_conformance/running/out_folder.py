"""Holding a run's output folder."""

import contextlib
import sys
from collections.abc import Iterator
from pathlib import Path

import filelock

from ..basics.errors import NoVerdict
from ..results.file import LOCK, NAME, PREVIOUS


@contextlib.contextmanager
def claim(out: Path) -> Iterator[None]:
    """Holds the output folder, with the last run's results out of the way of this one's."""
    lock = filelock.FileLock(out / LOCK)
    try:
        out.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(timeout=0)
        except filelock.Timeout:
            print(f"Waiting for another run that writes to {out}.", file=sys.stderr, flush=True)
            lock.acquire()
        with contextlib.suppress(FileNotFoundError):
            (out / NAME).replace(out / PREVIOUS)
    except OSError as error:
        raise NoVerdict(
            f"{out}: cannot be written: {error.strerror}. Choose another --out."
        ) from None
    try:
        yield
    finally:
        lock.release()
