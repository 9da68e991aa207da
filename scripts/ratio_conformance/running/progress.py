"""Showing how far a run is."""

from __future__ import annotations

import contextlib
from typing import TextIO


class Progress:
    def __init__(self, stream: TextIO | None, total: int) -> None:
        self._stream = stream
        self._total = total
        self._done = 0
        self._tenths = -1

    def advance(self, _test: object) -> None:
        self._done += 1
        tenths = self._done * 10 // self._total
        if self._stream and self._stream.isatty():
            self._show(f"\rTesting: {self._done} of {self._total} files")
        elif tenths > self._tenths:
            self._show(("Testing:" if self._tenths < 0 else "") + f" {tenths * 10}%")
        self._tenths = tenths

    def close(self) -> None:
        if self._done:
            self._show("\n")

    def _show(self, text: str) -> None:
        # An exception here would end the thread on which lit collects results.
        with contextlib.suppress(OSError):
            if self._stream:
                print(text, end="", file=self._stream, flush=True)
