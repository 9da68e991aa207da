"""A toolchain as the user describes it, before the compiler has been asked anything."""

from __future__ import annotations

import os
import re
import shlex
import shutil
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from ..basics.errors import NoVerdict, nearest
from ..cases.library import Library

STANDARD_LIBRARIES = ("libstdc++", "libc++")
DEFAULT_TIMEOUT = 120.0


@dataclass(frozen=True)
class Request:
    name: str = ""
    cxx: tuple[str, ...] = ()
    cxxflags: tuple[str, ...] = ()
    modes: tuple[str, ...] = ()
    stdlib: str = ""
    include: tuple[Path, ...] = ()
    msvc_stl: Path | None = None
    library: Library = field(default_factory=Library)
    notes: tuple[str, ...] = ()  # What the report is to say of the options.


def split_words(text: str, backslash_escapes: bool = os.name != "nt") -> tuple[str, ...]:
    """Quotes work as in a shell. On Windows a backslash is part of a path, not an escape."""
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split = True
    lexer.commenters = ""
    if not backslash_escapes:
        lexer.escape = ""
    try:
        return tuple(lexer)
    except ValueError as error:
        raise NoVerdict(f"cannot split <{text}> into words: {str(error).lower()}.") from None


def split_flags(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(word for text in texts for word in split_words(text))


def split_command(text: str, base: Path) -> tuple[str, ...]:
    """A compiler's path needs no quotes if it stands alone. A relative one starts at `base`."""
    words = (text,) if os.path.isfile(base / text) else split_words(text)
    if not words:
        raise NoVerdict("the compiler command is empty.")
    return tuple(_from(base, word) for word in words)


def _from(base: Path, word: str) -> str:
    if word.startswith("@") and os.path.isfile(base / word[1:]):
        return f"@{(base / word[1:]).absolute()}"
    if os.path.dirname(word) and os.path.isfile(base / word):
        return str((base / word).absolute())
    return os.path.expanduser(word)


def parse_stdlib(name: str) -> str:
    if name and name not in STANDARD_LIBRARIES:
        raise NoVerdict(f"unknown standard library '{name}'. {nearest(name, STANDARD_LIBRARIES)}")
    return name


def parse_name(name: str) -> str:
    if re.search(r"[\x00-\x1f\x7f]", name):
        raise NoVerdict("a name must be on one line, with no control character.")
    return name.strip()


def folder(text: str, base: Path) -> Path:
    return (base / os.path.expanduser(text)).resolve()


def installed_compilers(pattern: str) -> list[str]:
    """Programs on PATH whose name matches, with the highest version suffix last."""
    names = {
        re.sub(r"\.(exe|bat|cmd)$", "", name)
        for directory in os.get_exec_path()
        if os.path.isdir(directory) and os.access(directory, os.R_OK)
        for name in os.listdir(directory)
    }
    found = (name for name in names if re.fullmatch(pattern, name) and shutil.which(name))
    return sorted(found, key=lambda name: (re.sub(r"\d+$", "", name), len(name), name))


def default_compiler(for_msvc_stl: bool) -> tuple[str, ...]:
    if for_msvc_stl:
        candidates = installed_compilers(r"clang-cl(-\d+)?")[::-1]
        candidates += installed_compilers(r"clang(-\d+)?")[::-1]
    else:
        candidates = ["cl", "clang-cl"] if os.name == "nt" else []
        candidates += ["c++", "g++", "clang++"]
    for name in candidates:
        if shutil.which(name):
            return (name,)
    wanted = "clang-cl" if for_msvc_stl else "C++ compiler"
    raise NoVerdict(f"no {wanted} was found on PATH. Install one, or name it with --cxx.")
