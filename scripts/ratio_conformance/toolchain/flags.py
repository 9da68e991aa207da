"""Sorting the user's flags: which to keep, which to set aside, and the mode that they select."""

from __future__ import annotations

import codecs
import itertools
import os
import re
import shlex
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path

from ..basics.errors import NoVerdict
from . import windows

Command = tuple[str, ...]

# These patterns match an option and, after a space, any value that is a word of its own.
# A verdict rests on what is an error and on where it is reported, and these flags change that.
_CHANGES_DIAGNOSTICS = re.compile(
    r"[-/]w|--no-warn.*|[-/]WX|[-/]sdl|[-/]we ?\d[\d,]*|--?pedantic-e.*|-[f-]permissive"
    r"|(--?W|--warn-)(error([-= ].*)?|fatal-errors|no-everything"
    r"|no-(error=)?(c\+\+11-)?narrowing.*)"
    r"|-[f-](template-backtrace-limit|max-errors)[= ].*|-fno-show-source-location"
    # These change what is printed, or have every job write to one file.
    r"|-fmessage-length=.*|-P|-MM?|-M[FJ] ?.+"
    # nvcc, and EDG's front end.
    r"|--(disable-|promote_|no_)warnings|--?diag[-_](error|suppress|warn|warning|remark)[= ].*"
)
_SELECTS_MODE = re.compile(r"(?:--?std[= ]|[-/]std:)(.+)")
_HAS_A_VALUE = re.compile(
    r"(-X\w+|-mllvm|--(compiler-options|options-file|config)|-optf|--?std|[-/]we|-[IL]|/I|-M[FJ]"
    r"|-(cxx-|stdlib\+\+-)?isystem|-idirafter|[-/](external:I|imsvc)|--include-directory"
    r"|-ftemplate-backtrace-limit|--?diag[-_](error|suppress|warn|warning|remark)) .*"
    r"|--?Werror [a-z][a-z,-]*"  # Only nvcc's -Werror takes a value.
)
# These options pass a flag on to the compiler itself, and not to the assembler or the linker.
_FORWARDS_ONE = re.compile(r"(-X(?:clang|preprocessor|arch_\w+)[= ]|[-/]clang:)(.+)")
_FORWARDS_A_LIST = re.compile(r"((?:-Xcompiler|-Xcudafe|--compiler-options)[= ]|-Wp,)(.+)")
# For a bare name, Clang searches folders of its own.
_CONFIG = re.compile(r"--config[= ](?P<config>.*[/\\].*)")
_NAMES_FILES = re.compile(
    r"@(?!(?:rpath|loader_path|executable_path)\b)(?P<response>.+)"  # Those are Apple's linker's.
    r"|(?:--options-file|-optf)[= ](?P<nvcc>.+)"
    rf"|{_CONFIG.pattern}"
)
_NAMES_A_COMPILER = re.compile(r".*(\+\+|clang|gcc|nvcc).*|cl(\.exe)?")


class Quoting(Enum):
    """How a file of flags is quoted: its quotation marks, and which backslashes escape."""

    GCC = "\"'", r"\\"
    CL = '"', r'\\(?=\\*")'
    NVCC = '"', r"\\"


@dataclass(frozen=True)
class SortedFlags:
    kept: Command = ()
    set_aside: Command = ()
    mode: str = ""
    for_the_linker: Command = ()  # cl's /link and all that follows it, which has to come last.
    has_unread_files: bool = False

    def __add__(self, later: SortedFlags) -> SortedFlags:
        return SortedFlags(
            self.kept + later.kept,
            self.set_aside + later.set_aside,
            later.mode or self.mode,
            self.for_the_linker + later.for_the_linker,
            self.has_unread_files or later.has_unread_files,
        )

    @property
    def keeps_all(self) -> bool:
        return self == SortedFlags(self.kept)


def sort_flags(words: Sequence[str], quoting: Quoting | None) -> SortedFlags:
    """Sorts flags. `quoting` is that of an @file; while it is unknown, such files are left out."""
    return _Sorter(quoting).sort(words)


def sort_command(words: Sequence[str], quoting: Quoting | None) -> SortedFlags:
    """Sorts the flags in a compiler's command. A launcher's own, such as docker's -w, all stay."""
    first_flag = first_flag_in(words)
    return SortedFlags(tuple(words[:first_flag])) + sort_flags(words[first_flag:], quoting)


def first_flag_in(words: Sequence[str]) -> int:
    """Returns the place in a command of the first word after the compiler's name."""
    programs = (i for i, word in enumerate(words) if not (word[:1] in "-@" or os.path.isdir(word)))
    compilers = (i for i in programs if _NAMES_A_COMPILER.fullmatch(Path(words[i]).name))
    return next(compilers, 0) + 1


def without(
    words: Command, quoting: Quoting, is_unwanted: Callable[[Command], bool]
) -> SortedFlags:
    """Sets aside the options that are unwanted, also in files of flags and after a forwarder."""
    return _Sorter(quoting, is_unwanted=is_unwanted).sort(words)


def spelled_out(words: Command, quoting: Quoting) -> list[Command]:
    """Returns each option, with those in files of flags and after a forwarder."""
    options: list[Command] = []

    def note(option: Command) -> bool:
        options.append(option)
        return False

    without(words, quoting, note)
    return options


@dataclass(frozen=True)
class _Sorter:
    quoting: Quoting | None
    within: tuple[Path, ...] = ()  # The files that are being read.
    is_config: bool = False  # They are Clang's configuration files.
    is_unwanted: Callable[[Command], bool] | None = None  # This replaces the usual rules.

    def sort(self, words: Sequence[str]) -> SortedFlags:
        words, for_the_linker = _split_at_link(words)
        # Clang reads its configuration files first, wherever they are named.
        options = sorted(
            _options(words), key=lambda option: not _CONFIG.fullmatch(" ".join(option))
        )
        found = SortedFlags()
        for forwarder, run in itertools.groupby(options, _forwarder):
            if forwarder:  # Taken together, as a forwarded option's value is forwarded by itself.
                found += self._forwarded(forwarder, list(run))
            else:
                found = sum(map(self._option, run), found)
        return found + SortedFlags(for_the_linker=for_the_linker)

    def _option(self, option: Command) -> SortedFlags:
        text = " ".join(option)
        if not (named := _NAMES_FILES.fullmatch(text)):
            return self._plain_option(option)
        if not self.quoting:
            return SortedFlags(has_unread_files=True)
        reader = replace(self, is_config=self.is_config or bool(named["config"]))
        if named["nvcc"]:
            reader = replace(self, quoting=Quoting.CL if os.name == "nt" else Quoting.NVCC)
        names = (
            named["nvcc"].split(",") if named["nvcc"] else [named["response"] or named["config"]]
        )
        folder = self.within[-1].parent if self.is_config else Path()
        found = sum((reader._file(folder / name) for name in names), SortedFlags())
        # A harmless file stays a file, as its words may be too many for a command line.
        return SortedFlags(option) if found.keeps_all and not self.within else found

    def _plain_option(self, option: Command) -> SortedFlags:
        text = " ".join(option)
        if self.is_unwanted:
            return (
                SortedFlags(set_aside=option) if self.is_unwanted(option) else SortedFlags(option)
            )
        if selected := _SELECTS_MODE.fullmatch(text):
            return SortedFlags(mode=selected[1])
        if _CHANGES_DIAGNOSTICS.fullmatch(text):
            return SortedFlags(set_aside=option)
        return SortedFlags(option)

    def _forwarded(self, forwarder: str, options: list[Command]) -> SortedFlags:
        words = [" ".join(option).removeprefix(forwarder) for option in options]
        is_list = _FORWARDS_A_LIST.match(forwarder + words[0])
        if is_list:  # nvcc's goes through a shell, which also splits it.
            item = "[^,]+" if forwarder == "-Wp," else r"""(?:\\.|"[^"]*"|'[^']*'|[^,\s])+"""
            words = re.findall(item, ",".join(words))

        def forwarded(option: Command) -> Command:
            result: Command = ()
            for word in [",".join(option)] if is_list and option else option:
                result += (forwarder[:-1], word) if forwarder[-1] == " " else (forwarder + word,)
            return result

        sorter = self
        if is_unwanted := self.is_unwanted:  # Some options work only after their forwarder.
            sorter = replace(
                self, is_unwanted=lambda o: is_unwanted(o) or is_unwanted(forwarded(o))
            )
        found = sorter.sort(words)
        if list(found.kept) == words:
            return SortedFlags(sum(options, ()))
        return replace(found, kept=forwarded(found.kept))

    def _file(self, path: Path) -> SortedFlags:
        assert self.quoting
        text, path = _read(path), path.absolute()
        if any(map(path.samefile, self.within)):
            cycle = " -> ".join(map(str, (*self.within, path)))
            raise NoVerdict(f"a file of flags includes itself: {cycle}")
        if self.is_config:
            lines = re.sub(r"(?m)^\s*#.*|\\\r?\n", "", text).splitlines()
            words = (word for line in lines for word in _words(line, Quoting.GCC))
            parts = [
                [word.removeprefix("$").replace("<CFGDIR>", str(path.parent)) for word in words]
            ]
        elif self.quoting is Quoting.CL:
            parts = [[]]
            for line in text.splitlines():
                parts[-1] += _words(line, self.quoting)
                if _split_at_link(parts[-1])[1]:  # In a file, /link holds to the end of its line.
                    parts.append([])
        else:
            parts = [_words(text, self.quoting)]
        return sum(map(replace(self, within=(*self.within, path)).sort, parts), SortedFlags())


def _split_at_link(words: Sequence[str]) -> tuple[Command, Command]:
    link = next((i for i, word in enumerate(words) if word in ("/link", "-link")), len(words))
    return tuple(words[:link]), tuple(words[link + 1 :])


def _options(words: Sequence[str]) -> Iterator[Command]:
    """Yields each option, together with the next word if that is its value."""
    at = 0
    while at < len(words):
        size = (
            2
            if " " not in words[at] and _HAS_A_VALUE.fullmatch(" ".join(words[at : at + 2]))
            else 1
        )
        yield tuple(words[at : at + size])
        at += size


def _forwarder(option: Command) -> str:
    text = " ".join(option)
    found = _FORWARDS_ONE.fullmatch(text) or _FORWARDS_A_LIST.fullmatch(text)
    return found[1] if found else ""


def _read(path: Path) -> str:
    if not os.path.isfile(path):
        problem = "is not a file" if os.path.exists(path) else "does not exist"
        raise NoVerdict(f"the file of flags {path.absolute()} {problem}.")
    try:
        data = path.read_bytes()
    except OSError as error:
        raise NoVerdict(f"the file of flags {path} cannot be read: {error.strerror}.") from None
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):  # As MSBuild writes them.
        return data.decode("utf-16", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("mbcs", "replace") if os.name == "nt" else os.fsdecode(data)


def _words(text: str, quoting: Quoting) -> list[str]:
    """Splits a file of flags into words. shlex would not do, as it treats backslashes otherwise."""
    marks, escape = quoting.value
    words, mark, previous = [""], "", ""
    for escaped, letter in re.findall(rf"{escape}(.)|(.)", text, re.DOTALL):
        if escaped:
            words[-1] += escaped
        elif letter in (mark or marks):
            # For cl, "" within quotes is one ".
            words[-1] += letter if quoting is Quoting.CL and not mark and previous == letter else ""
            mark = "" if mark else letter
        elif mark or letter not in " \t\r\n":
            words[-1] += letter
        else:
            words.append("")
        previous = letter
    return list(filter(None, words))


def quote(commands: Sequence[Command]) -> str:
    """Returns the commands as one line for this system's shell."""
    quoted = windows.quoted if os.name == "nt" else shlex.quote
    return " && ".join(" ".join(map(quoted, command)) for command in commands)
