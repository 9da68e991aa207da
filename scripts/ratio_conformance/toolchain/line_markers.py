"""Reading the line markers in preprocessed text."""

from __future__ import annotations

import codecs
import functools
import glob
import os
import re
from collections.abc import Iterator
from pathlib import Path

_LINE_MARKER = re.compile(r'\n[ \t]*#(?:line)? *(?P<line>\d+) "(?P<file>.+)".*')
# Far quicker on megabytes of text, as the search can skip to each #.
_ANY_MARKER = re.compile(r'#(?<!\S#)(?:line)? *\d+ "(.+)"')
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
