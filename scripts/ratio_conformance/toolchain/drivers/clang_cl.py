"""clang-cl: cl's options, but Clang's modules."""

from pathlib import Path

from ..flags import Command
from .base import Unit
from .cl import Cl


def _to_clang(*words: str) -> Command:
    return tuple(f"-clang:{word}" for word in words)


class ClangCl(Cl):
    SUFFIX = "-cl"
    CONFORMANCE_FLAGS = (*Cl.CONFORMANCE_FLAGS, "-Werror=unknown-argument", "-ferror-limit=0")
    QUIET_FLAGS = ("-w", *_to_clang("-fno-caret-diagnostics"))
    FIRST_ERROR_FLAGS = ("-Wfatal-errors",)
    NO_MODULES_FLAGS = _to_clang("-fno-modules")
    FREESTANDING_FLAGS = _to_clang("-ffreestanding")

    def treat_as_system_header(self, header: str) -> Command:
        return _to_clang(f"--system-header-prefix={header}")

    def syntax_only(self, source: Path) -> Command:
        return self.command("-Zs", f"-Tp{source}")

    def precompile(self, header: Path, output: Path) -> Unit:
        build = self.command(*_to_clang("-xc++-header", str(header), f"-o{output}"))
        return Unit(build, ("-Xclang", "-include-pch", "-Xclang", f"{header}.gch"))

    def header_unit(self, header: str, folder: Path) -> Unit:
        unit = folder / f"{header}.pcm"
        words = _to_clang("-xc++-system-header", "--precompile", header, f"-o{unit}")
        return Unit(
            self.command("-fmodule-header=system", *words), _to_clang(f"-fmodule-file={unit}")
        )

    def std_module(self, source: Path, folder: Path) -> Unit:
        unit = folder / "std.pcm"
        words = _to_clang("-xc++-module", "--precompile", str(source), f"-o{unit}")
        return Unit(self.command(*words), _to_clang(f"-fmodule-file=std={unit}"))
