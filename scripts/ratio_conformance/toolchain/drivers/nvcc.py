"""NVIDIA's nvcc. Its own front end sees a file only with -x cu; else the host compiler does."""

from pathlib import Path

from ..flags import Command
from .gcc import Gcc


class Nvcc(Gcc):
    CONFORMANCE_FLAGS = ("-Xcudafe", "--error_limit=1000000")
    FREESTANDING_FLAGS = ("-Xcompiler", "-ffreestanding")
    FLAG_VARIABLES = ("NVCC_PREPEND_FLAGS", "NVCC_APPEND_FLAGS")

    def mode_flags(self, mode: str) -> Command:
        return (f"-std={mode}",)

    def syntax_only(self, source: Path) -> Command:
        return self.compile(source)
