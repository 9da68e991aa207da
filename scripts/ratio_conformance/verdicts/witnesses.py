"""The lines of the library that have rejected a statement which was compiled alone."""

import hashlib
from collections.abc import Iterable
from pathlib import Path


class Witnesses:
    """A rejection in a shared compilation is trusted only if it points at none but these lines.

    Each line is recorded as a file, so that the workers on one configuration share them.
    """

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._seen: set[object] = set()

    def has_all(self, lines: Iterable[object]) -> bool:
        """Whether some worker has recorded every one of these lines."""
        unseen = set(lines) - self._seen
        self._seen.update(line for line in unseen if self._file(line).exists())
        return unseen <= self._seen

    def add(self, lines: Iterable[object]) -> None:
        self._folder.mkdir(exist_ok=True)
        for line in lines:
            self._file(line).touch()

    def _file(self, line: object) -> Path:
        return self._folder / hashlib.sha256(ascii(line).encode()).hexdigest()[:20]
