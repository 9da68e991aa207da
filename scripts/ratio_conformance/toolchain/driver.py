"""Command lines for the two families of compiler driver: GCC-style and cl-style."""

import os
import re
import shlex
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from ..editions import DRAFT_NAMES

Command = tuple[str, ...]

# A verdict rests on what is an error and on where it is reported, and these flags change that.
_CHANGES_DIAGNOSTICS = re.compile(
    r"[-/]w|--no-warnings|[-/]WX|-Werror([=-].*)?|-fpermissive|-W(no-|no-error=)(c\+\+11-)?narrowing"
    r"|-ftemplate-backtrace-limit=.*|-fno-show-source-location|--?pedantic-errors"
)
_SELECTS_MODE = re.compile(r"(?:--?std=|[-/]std:|[-/]clang:-std=)(.+)")
_NAMES_A_COMPILER = re.compile(r"(?!-).*(\+\+|clang|gcc).*|cl(\.exe)?")
_PASSES_ON_NEXT_WORD = re.compile(r"-X\w+|-mllvm")


@dataclass(frozen=True)
class SortedFlags:
    kept: Command
    set_aside: Command
    mode: str


def sort_flags(words: Sequence[str]) -> SortedFlags:
    kept: list[str] = []
    set_aside: list[str] = []
    mode = ""
    for previous, word in zip(["", *words], words, strict=False):
        if _PASSES_ON_NEXT_WORD.fullmatch(previous):
            kept.append(word)
        elif selected := _SELECTS_MODE.fullmatch(word):
            mode = selected[1]
        else:
            (set_aside if _CHANGES_DIAGNOSTICS.fullmatch(word) else kept).append(word)
    return SortedFlags(tuple(kept), tuple(set_aside), mode)


def sort_command(words: Sequence[str]) -> SortedFlags:
    """Like sort_flags, but a launcher's own options, such as docker's -w, are left alone."""
    compilers = (i for i, word in enumerate(words) if _NAMES_A_COMPILER.fullmatch(Path(word).name))
    first_flag = next(compilers, 0) + 1
    flags = sort_flags(words[first_flag:])
    return replace(flags, kept=(*words[:first_flag], *flags.kept))


def quote(commands: Sequence[Command]) -> str:
    """The commands as one line for this system's shell."""
    join = subprocess.list2cmdline if os.name == "nt" else shlex.join
    return " && ".join(join(command) for command in commands)


@dataclass(frozen=True)
class Driver:
    cxx: Command
    flags: Command
    timeout: float
    cl_style: bool = False
    compiler: str = ""

    @property
    def is_clang(self) -> bool:
        return "clang" in self.compiler

    def with_flags(self, *flags: str) -> Self:
        return replace(self, flags=(*self.flags, *flags))

    def command(self, *arguments: str) -> Command:
        return (*self.cxx, *self.flags, *arguments)

    def conformance_flags(self) -> Command:
        flags: Command = ()
        if self.cl_style:
            flags += ("-nologo", "-permissive-", "-Zc:__cplusplus", "-EHsc")
        if self.cl_style and self.is_clang:
            flags += ("-Werror=unknown-argument",)
        if self.is_clang:
            flags += ("-ferror-limit=0",)
        return flags

    def mode_flags(self, mode: str) -> Command:
        """The spellings to try. Only __cplusplus tells whether one of them worked."""
        dialect, year = mode[:-2], mode[-2:]
        if self.cl_style:
            return (f"-std:c++{year}", f"-std:c++{year}preview", "-std:c++latest")
        return (f"-std={mode}", f"-std={dialect}{DRAFT_NAMES[year]}")

    def freestanding_flags(self) -> Command:
        if self.cl_style:
            return ("-clang:-ffreestanding",) if self.is_clang else ()
        return ("-ffreestanding",)

    def preprocess(self, source: Path) -> Command:
        # The driver's family may be unknown yet, and clang-cl reads /Users/... as an option.
        path = str(source) if os.name == "nt" else os.path.join(".", os.path.relpath(source))
        return self.command("-E", path)

    def check(self, source: Path) -> Command:
        if self.cl_style:
            return self.command("-Zs", f"-Tp{source}")
        return self.command("-fsyntax-only", str(source))

    def link(self, *sources: Path) -> Command:
        program = sources[0].with_suffix(".exe")
        if self.cl_style:
            inputs = (f"-Tp{source}" for source in sources)
            return self.command(*inputs, f"-Fo{program.parent}{os.sep}", f"-Fe{program}")
        return self.command(*map(str, sources), "-o", str(program))

    def header_unit(self, header: str, folder: Path) -> tuple[Command, Command]:
        """The command that builds the unit, and the flags that let a program import it."""
        if self.is_clang:
            unit = folder / f"{header}.pcm"
            build = self.command("-xc++-system-header", "--precompile", header, "-o", str(unit))
            return build, (f"-fmodule-file={unit}",)
        return self.command("-fmodules-ts", "-xc++-system-header", header), ("-fmodules-ts",)

    def std_module(self, source: Path, folder: Path) -> tuple[Command, Command]:
        """Like header_unit, for the module std."""
        if self.is_clang:
            unit = folder / "std.pcm"
            build = self.command("-xc++-module", "--precompile", str(source), "-o", str(unit))
            return build, (f"-fmodule-file=std={unit}",)
        build = self.command("-fmodules-ts", "-xc++", "-c", str(source), "-o", f"{folder}/std.o")
        return build, ("-fmodules-ts",)
