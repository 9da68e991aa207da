"""Reading the line markers in preprocessed text."""

from __future__ import annotations

import bisect
import codecs
import functools
import glob
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

_LINE_MARKER = re.compile(r'\n[ \t]*#(?:line)? *(?P<line>\d+) "(?P<file>.+)".*')
# Far quicker on megabytes of text, as the search can skip to each #.
_ANY_MARKER = re.compile(r'#(?<!\S#)(?:line)? *\d+ "(.+)"')
_END_OF_STATEMENT = re.compile("[;{}]")
# From a letter that a code page has lost or garbled, to the end of that file or folder's name.
_GARBLED = re.compile(r"(\[\?\]|[^\x00-\x7f])[^/\\]*")


def files_in(preprocessed: str) -> list[Path]:
    names = dict.fromkeys(_ANY_MARKER.findall(preprocessed))
    return list(dict.fromkeys(_file(name) for name in names if not name.startswith("<")))


def sections(preprocessed: str) -> Iterator[tuple[Path, str]]:
    """Each stretch of text, with the file that it came from."""
    _, *pieces = _LINE_MARKER.split(f"\n{preprocessed}")
    for name, text in zip(pieces[1::3], pieces[2::3]):
        if not name.startswith("<"):  # Not <built-in>.
            yield _file(name), text


@functools.cache
def _file(name: str) -> Path:
    """A marker holds a path as a C string, in which Clang writes non-ASCII bytes in octal."""
    raw = codecs.decode(name.encode(errors="surrogateescape"), "unicode_escape").encode(
        "latin-1", "replace"
    )
    text = os.fsdecode(raw)
    if not os.path.exists(text) and _GARBLED.search(glob.escape(text)):
        text = min(glob.glob(_GARBLED.sub("*", glob.escape(text))), default=text)
    return Path(text).parent.resolve() / Path(text).name


class Line(NamedTuple):
    file: Path
    number: int
    start: int  # Where it starts in the preprocessed text.
    text: str


class PreprocessedText:
    """Preprocessed text, in which each line knows the file and the line that it came from."""

    def __init__(self, text: str) -> None:
        self.whole = f"\n{text}\n"
        self._markers = list(_LINE_MARKER.finditer(self.whole))
        self._starts = [marker.start() for marker in self._markers]

    def has(self, file: Path) -> bool:
        return file in files_in(self.whole)

    def line_at(self, file: Path, number: int) -> Line | None:
        for marker, end in zip(self._markers, [*self._starts[1:], len(self.whole)]):
            if _file(marker["file"]) == file:
                lines = self.whole[marker.end() + 1 : end].split("\n")
                if (
                    0 <= (below := number - int(marker["line"])) < len(lines)
                    and lines[below].strip()
                ):
                    start = marker.end() + 1 + sum(len(line) + 1 for line in lines[:below])
                    return Line(file, number, start, lines[below])
        return None

    def first_line_with(self, name: str) -> Line | None:
        for found in re.finditer(rf"\b{name}\b", self.whole):
            start = self.whole.rfind("\n", 0, found.start()) + 1
            marker = self._markers[bisect.bisect(self._starts, start - 1) - 1]
            if start > marker.end():  # Otherwise the name is in the marker's path.
                number = int(marker["line"]) + self.whole.count("\n", marker.end() + 1, start)
                text = self.whole[start : self.whole.index("\n", start)]
                return Line(_file(marker["file"]), number, start, text)
        return None

    def statement_around(self, line: Line) -> str:
        """Returns the line, with the rest of each statement that has a part on it."""
        start = max(self.whole.rfind(mark, 0, line.start) for mark in ";{}") + 1
        end = _END_OF_STATEMENT.search(self.whole, line.start + len(line.text.rstrip()) - 1)
        return _LINE_MARKER.sub("", self.whole[start : end.end() if end else None])
