"""Showing how far a run is, and why if it is slow."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Callable
from typing import TextIO

_SECONDS_BETWEEN_LOOKS = 5
_MANY_ALONE = 300  # In a configuration. Fewer are usual, and take a few seconds.


class Progress:
    def __init__(self, stream: TextIO | None, total: int, alone: Callable[[], int]) -> None:
        """`alone` is the most cases that any configuration has had to compile one at a time."""
        self._stream = stream
        self._total = total
        self._done = self._alone = 0
        self._tenths = -1
        self._closed = threading.Event()
        threading.Thread(target=self._watch, args=[alone], daemon=True).start()

    def advance(self) -> None:
        self._done += 1
        self._update()

    def close(self) -> None:
        self._closed.set()
        if self._tenths >= 0:
            self._show("\n")

    def _watch(self, alone: Callable[[], int]) -> None:
        while not self._closed.wait(_SECONDS_BETWEEN_LOOKS):
            if (number := alone()) > max(self._alone, _MANY_ALONE):
                if not self._alone:
                    self._show(
                        "\nThis is slow, as cases are being compiled one at a time: because of "
                        "--isolate, or because their errors hide each other.\n"
                    )
                    self._tenths = -1
                self._alone = number
                self._update(slowly=True)

    def _update(self, slowly: bool = False) -> None:
        tenths = self._done * 10 // self._total
        alone = f" ({self._alone} alone)" if self._alone else ""
        if self._stream and self._stream.isatty():
            self._show(f"\rTesting: {self._done} of {self._total} files{alone}")
        elif tenths > self._tenths or slowly:
            start = "Testing:" if self._tenths < 0 else ""
            self._show(start + (alone if slowly else f" {tenths * 10}%"))
        self._tenths = tenths

    def _show(self, text: str) -> None:
        # Progress that cannot be shown is no reason to stop.
        with contextlib.suppress(OSError):
            if self._stream:
                print(text, end="", file=self._stream, flush=True)
