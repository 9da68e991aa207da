"""Finding something out once, for all the workers that test one configuration."""

from __future__ import annotations

import hashlib
import pickle
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar, cast

from ..basics.files import write_file

T = TypeVar("T")

_SECONDS_BETWEEN_LOOKS = 0.02


def once(folder: Path, question: object, find_out: Callable[[], T]) -> T:
    """Returns the answer that is kept in the folder, or finds it out and keeps it there.

    A worker waits for another that is already at the same question.
    """
    answer = folder / f"{hashlib.sha256(ascii(question).encode()).hexdigest()[:20]}.answer"
    claim, done = answer.with_suffix(".claim"), answer.with_suffix(".done")
    while not done.exists():
        try:
            claim.mkdir()
        except FileExistsError:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
            continue
        try:
            write_file(answer, pickle.dumps(found := find_out()))
            done.touch()
        except BaseException:
            claim.rmdir()
            raise
        return found
    return cast(T, pickle.loads(answer.read_bytes()))
