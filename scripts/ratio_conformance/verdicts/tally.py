"""Counting the statements that all workers compile alone, for the progress display."""

import contextlib
from pathlib import Path


def count_one(shared: Path) -> None:
    with contextlib.suppress(OSError), (shared / "alone").open("ab") as tally:
        tally.write(b".")


def total(shared: Path) -> int:
    try:
        return (shared / "alone").stat().st_size
    except OSError:
        return 0
