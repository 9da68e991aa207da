"""From a request to a driver: which family it is of, and which flags it keeps."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from ...basics.editions import parse_mode
from ...basics.errors import NoVerdict
from .. import identity
from ..compiler_checks import Questioner
from ..flags import sort_command, sort_flags
from ..request import Request, default_compiler, split_words
from .base import Driver
from .cl import Cl
from .clang import Clang
from .clang_cl import ClangCl
from .gcc import Gcc
from .nvcc import Nvcc

MSVC_RUNTIME = Path(__file__).parents[1] / "msvc_runtime"

_UNUSABLE = "the compiler does not work with these flags. Check --cxx and --cxxflags"


@dataclass(frozen=True)
class Detected:
    driver: Driver  # With no language mode, and without the folders.
    compiler: str
    compiler_version: str
    modes: tuple[str, ...]
    folders: tuple[Path, ...]
    notes: tuple[str, ...]


def detect(request: Request, timeout: float, ask: Questioner) -> Detected:
    for folder in request.include:
        if not folder.is_dir():
            raise NoVerdict(f"the include folder {folder} does not exist.")
    cxx = sort_command(request.cxx or default_compiler(request.msvc_stl is not None))
    flags = sort_flags(request.cxxflags)
    answer = ask.preprocess(Gcc(cxx.kept, flags.kept, timeout))
    if not answer:
        raise ask.problem(_UNUSABLE)
    compiler, version = identity.compiler(answer.macros)
    # clang++ for a Windows target defines _MSC_VER too, but takes /Zs for a missing file.
    asked = Cl(cxx.kept, flags.kept, timeout)
    cl_command = asked.command("/Zs", f"-Tp{ask.source}", *asked.outputs_in(ask.source.parent))
    kind = _family(
        compiler, "_MSC_VER" in answer.macros and ask.run(asked, cl_command, "").accepted
    )

    command, folders, notes = cxx.kept, request.include, []
    if request.msvc_stl:
        if "clang" not in compiler:
            raise NoVerdict("an MSVC STL checkout needs clang-cl. Name one with --cxx.")
        command += ("-X",) if kind is ClangCl else ("--driver-mode=cl", "-X")
        kind, folders = ClangCl, (*folders, _msvc_headers(request.msvc_stl), MSVC_RUNTIME)
        notes.append(
            "MSVC STL from a checkout, under clang-cl with stand-in runtime headers; not cl.exe."
        )

    before, after = (
        sort_flags(split_words(os.environ.get(name, ""), backslash_escapes=False))
        for name in kind.FLAG_VARIABLES
    )
    sources = (before, cxx, flags, after)
    if set_aside := [word for each in sources for word in each.set_aside]:
        notes.append(f"Left out, as they change what is an error: {' '.join(set_aside)}")
    modes = request.modes
    if mode := next((each.mode for each in reversed(sources) if each.mode), ""):
        if modes:
            notes.append(f"The mode that was asked for replaces the flags' {mode}.")
        elif mode != "c++latest":
            modes = (parse_mode(mode),)
    kept = (*before.kept, *flags.kept, *after.kept, *kind.CONFORMANCE_FLAGS)
    driver = kind(command, kept, timeout)
    driver = replace(driver, linker_flags=tuple(w for s in sources for w in s.for_the_linker))
    if isinstance(driver, Cl) and not ask.preprocess(driver):  # Only now is an unknown option seen.
        raise ask.problem(_UNUSABLE)
    return Detected(driver, compiler, version, modes, folders, tuple(notes))


def _family(compiler: str, takes_cl_options: bool) -> type[Driver]:
    if compiler == "nvcc":
        return Nvcc
    if "clang" in compiler:
        return ClangCl if takes_cl_options else Clang
    return Cl if takes_cl_options else Gcc


def _msvc_headers(checkout: Path) -> Path:
    for folder in (checkout / "stl" / "inc", checkout / "inc", checkout):
        if (folder / "yvals_core.h").is_file():
            return folder
    raise NoVerdict(f"{checkout} is not a checkout of microsoft/STL: no stl/inc/yvals_core.h.")
