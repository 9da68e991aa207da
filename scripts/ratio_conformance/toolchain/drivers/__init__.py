"""A file for each family of compiler driver. No other module tells one from another."""

from .base import Driver
from .cl import Cl
from .clang import Clang
from .clang_cl import ClangCl
from .gcc import Gcc
from .nvcc import Nvcc

__all__ = ["Cl", "ClangCl", "Driver", "Gcc", "family"]


def family(compiler: str, takes_cl_options: bool) -> type[Driver]:
    if compiler == "nvcc":
        return Nvcc
    if "clang" in compiler:
        return ClangCl if takes_cl_options else Clang
    return Cl if takes_cl_options else Gcc
