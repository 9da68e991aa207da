"""Sorting the user's flags: which to keep, which to set aside, and the mode that they select."""

import os
import re
import shlex
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from . import windows

Command = tuple[str, ...]

# A verdict rests on what is an error and on where it is reported, and these flags change that.
_CHANGES_DIAGNOSTICS = re.compile(
    r"[-/]w|--no-warnings|[-/]WX|-Werror([=-].*)?|-fpermissive|-W(no-|no-error=)(c\+\+11-)?narrowing"
    r"|-ftemplate-backtrace-limit=.*|-fno-show-source-location|--?pedantic-errors"
    r"|-Wfatal-errors|-fmax-errors=.*|[-/]sdl|[-/]we\d+"
)
_SELECTS_MODE = re.compile(r"(?:--?std=|[-/]std:|[-/]clang:-std=)(.+)")
_NAMES_A_COMPILER = re.compile(r"(?!-).*(\+\+|clang|gcc|nvcc).*|cl(\.exe)?")
_PASSES_ON_NEXT_WORD = re.compile(r"-X\w+|-mllvm")


@dataclass(frozen=True)
class SortedFlags:
    kept: Command
    set_aside: Command
    mode: str
    for_the_linker: Command  # cl's /link and all that follows it, which has to come last.


def sort_flags(words: Sequence[str]) -> SortedFlags:
    kept: list[str] = []
    set_aside: list[str] = []
    mode = ""
    link = next((i for i, word in enumerate(words) if word in ("/link", "-link")), len(words))
    for previous, word in zip(["", *words], words[:link]):
        if _PASSES_ON_NEXT_WORD.fullmatch(previous):
            kept.append(word)
        elif selected := _SELECTS_MODE.fullmatch(word):
            mode = selected[1]
        elif word in ("/we", "-we") or previous in ("/we", "-we"):
            set_aside.append(word)
        else:
            (set_aside if _CHANGES_DIAGNOSTICS.fullmatch(word) else kept).append(word)
    return SortedFlags(tuple(kept), tuple(set_aside), mode, tuple(words[link + 1 :]))


def sort_command(words: Sequence[str]) -> SortedFlags:
    """Like sort_flags, but a launcher's own options, such as docker's -w, are left alone."""
    compilers = (i for i, word in enumerate(words) if _NAMES_A_COMPILER.fullmatch(Path(word).name))
    first_flag = next(compilers, 0) + 1
    flags = sort_flags(words[first_flag:])
    return replace(flags, kept=(*words[:first_flag], *flags.kept))


def quote(commands: Sequence[Command]) -> str:
    """The commands as one line for this system's shell."""
    quoted = windows.quoted if os.name == "nt" else shlex.quote
    return " && ".join(" ".join(map(quoted, command)) for command in commands)
