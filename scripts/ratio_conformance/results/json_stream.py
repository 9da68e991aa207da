"""Reading a large JSON file a value at a time."""

import json
import re
from collections.abc import Iterator
from typing import TextIO

from ..basics.files import MIB

_CHUNK = 8 * MIB
_MAX_VALUE = 256 * MIB  # The largest value that is read whole is one run.
_LONGEST_TOKEN = 12  # Other than a string or a number: an escaped pair of surrogates.
_SPACE = re.compile(r"[ \t\r\n]*")


class JsonStream:
    """Raises ValueError for what is not JSON."""

    def __init__(self, file: TextIO) -> None:
        self._file = file
        self._text = ""
        self._at = 0
        self._lines_dropped = 0

    def is_at(self, character: str) -> bool:
        while (at := self._skip_space()) == len(self._text) and self._read_more():
            pass
        return self._text[at : at + 1] == character

    def value(self) -> object:
        try:
            return self._value()
        except MemoryError:
            raise self._error("one value is too large for the free memory", self._at) from None

    def _value(self) -> object:
        self.is_at("")
        while True:
            try:
                value, end = json.JSONDecoder().raw_decode(self._text, self._at)
            except json.JSONDecodeError as error:
                # More text can mend only an error at the very end, or a string that is still open.
                is_at_end = len(self._text) - error.pos <= _LONGEST_TOKEN
                may_be_cut = is_at_end or self._text[error.pos] == '"'
                if not (may_be_cut and self._read_more()):
                    raise self._error(error.msg, error.pos) from None
                continue
            if end < len(self._text) or not self._read_more():  # A number might go on.
                self._at = end
                return value

    def items(self) -> Iterator[object]:
        return (self.value() for _ in self._members("[", "]"))

    def keys(self) -> Iterator[str]:
        """The caller reads each key's value."""
        for _ in self._members("{", "}"):
            if not self.is_at('"'):
                raise self._error("Expecting a key in double quotes", self._at)
            key = str(self.value())
            self._take(":")
            yield key

    def end(self) -> None:
        if not self.is_at(""):
            raise self._error("Extra data", self._at)

    def _members(self, opening: str, closing: str) -> Iterator[None]:
        self._take(opening)
        if not self.is_at(closing):
            yield
            while not self.is_at(closing):
                self._take(",")
                yield
        self._take(closing)

    def _take(self, character: str) -> None:
        if not self.is_at(character):
            raise self._error(f"Expecting '{character}'", self._at)
        self._at += 1

    def _skip_space(self) -> int:
        found = _SPACE.match(self._text, self._at)
        self._at = found.end() if found else self._at
        return self._at

    def _read_more(self) -> bool:
        if (pending := len(self._text) - self._at) >= _MAX_VALUE:
            raise self._error(f"one value is over the limit of {_MAX_VALUE // MIB} MiB", self._at)
        more = self._file.read(max(_CHUNK, min(pending, _MAX_VALUE - pending)))
        if more:
            self._lines_dropped += self._text.count("\n", 0, self._at)
            self._text, self._at = self._text[self._at :] + more, 0
        return bool(more)

    def _error(self, message: str, at: int) -> ValueError:
        line = self._lines_dropped + self._text.count("\n", 0, at) + 1
        return ValueError(f"{message}: line {line}")
