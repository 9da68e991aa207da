"""GCC, and any driver that takes its options."""

from __future__ import annotations

from pathlib import Path
from typing import ClassVar

from ...basics.editions import DRAFT_NAMES
from ..flags import Command
from .base import Driver, Unit


class Gcc(Driver):
    FREESTANDING_FLAGS: ClassVar[Command] = ("-ffreestanding",)
    KEEPS_UNITS_IN_WORKING_FOLDER = True

    def mode_flags(self, mode: str) -> Command:
        return (f"-std={mode}", f"-std={mode[:-2]}{DRAFT_NAMES[mode[-2:]]}")

    def system_include(self, folder: Path) -> Command:
        return ("-isystem", str(folder))

    def syntax_only(self, source: Path) -> Command:
        return self.command("-fsyntax-only", str(source))

    def compile(self, source: Path) -> Command:
        return self.command("-c", str(source), "-o", str(source.with_suffix(".o")))

    def link(self, *sources: Path) -> Command:
        return self.command(*map(str, sources), "-o", str(sources[0].with_suffix(".exe")))

    def header_unit(self, header: str, folder: Path) -> Unit:
        return Unit(self.command("-fmodules-ts", "-xc++-system-header", header), ("-fmodules-ts",))

    def std_module(self, source: Path, folder: Path) -> Unit:
        build = self.command("-fmodules-ts", "-xc++", "-c", str(source), "-o", f"{folder}/std.o")
        return Unit(build, ("-fmodules-ts",))


class GccItself(Gcc):
    """GCC, with the options that its imitators may lack."""

    FIRST_ERROR_FLAGS = ("-Wfatal-errors",)
