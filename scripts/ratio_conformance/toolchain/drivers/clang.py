"""Clang, and what is built on it: Apple Clang, zig c++, Emscripten."""

from pathlib import Path

from ..flags import Command
from .base import Unit
from .gcc import Gcc


class Clang(Gcc):
    CONFORMANCE_FLAGS = ("-ferror-limit=0",)
    QUIET_FLAGS = ("-w", "-fno-caret-diagnostics")
    FIRST_ERROR_FLAGS = ("-Wfatal-errors",)
    NO_MODULES_FLAGS = ("-fno-modules",)
    KEEPS_UNITS_IN_WORKING_FOLDER = False

    def trial_of_syntax_only(self, source: Path) -> Command:
        # Without -c, zig sets out to link, and builds a C library for the target before it fails.
        return self.with_flags("-w", "-c", "-o", str(source.with_suffix(".o"))).syntax_only(source)

    def treat_as_system_header(self, header: str) -> Command:
        return (f"--system-header-prefix={header}",)

    def precompile(self, header: Path, output: Path) -> Unit:
        build = self.command("-xc++-header", str(header), "-o", str(output))
        return Unit(build, ("-include", str(header)))

    def header_unit(self, header: str, folder: Path) -> Unit:
        unit = folder / f"{header}.pcm"
        build = self.command("-xc++-system-header", "--precompile", header, "-o", str(unit))
        return Unit(build, (f"-fmodule-file={unit}",))

    def std_module(self, source: Path, folder: Path) -> Unit:
        unit = folder / "std.pcm"
        build = self.command("-xc++-module", "--precompile", str(source), "-o", str(unit))
        return Unit(build, (f"-fmodule-file=std={unit}",))
