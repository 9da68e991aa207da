"""From a request to a driver: which family it is of, and which flags it keeps."""

from __future__ import annotations

import contextlib
import os
import re
from dataclasses import dataclass, replace
from pathlib import Path

from ...basics.editions import parse_mode
from ...basics.errors import NoVerdict
from .. import identity
from ..compiler_checks import Questioner
from ..flags import Command, sort_command, sort_flags
from ..process import write_source
from ..request import Request, default_compiler, split_words
from .base import Driver
from .cl import Cl
from .clang import Clang
from .clang_cl import ClangCl
from .gcc import Gcc, GccItself
from .nvcc import Nvcc

MSVC_RUNTIME = Path(__file__).parents[1] / "msvc_runtime"

_UNUSABLE = "the compiler does not work with these flags. Check --cxx and --cxxflags"
_RIGHT = "int right;\n"  # It is C++98, as no mode is chosen yet.


@dataclass(frozen=True)
class Detected:
    driver: Driver  # With no language mode, and without the folders.
    compiler: str
    compiler_version: str
    modes: tuple[str, ...]
    folders: tuple[Path, ...]
    notes: tuple[str, ...]
    left_out: Command


def detect(request: Request, timeout: float, ask: Questioner) -> Detected:
    for folder in request.include:
        _check_include(folder, request.library.header)
    msvc_headers = request.msvc_stl and _msvc_headers(request.msvc_stl)
    words = request.cxx or default_compiler(request.msvc_stl is not None)
    cxx, flags = sort_command(words, None), sort_flags(request.cxxflags, None)
    if cxx.has_unread_files or flags.has_unread_files:
        kind: type[Driver] = Gcc
        # The family tells how to read them. The compiler may not even work without them.
        with contextlib.suppress(NoVerdict):
            kind = ClangCl if msvc_headers else _identify(cxx.kept, flags.kept, timeout, ask)[2]
        cxx, flags = sort_command(words, kind.QUOTING), sort_flags(request.cxxflags, kind.QUOTING)
    compiler, version, kind = _identify(cxx.kept, flags.kept, timeout, ask)

    command, folders, notes = cxx.kept, request.include, []
    if msvc_headers:
        if "clang" not in compiler:
            raise NoVerdict("an MSVC STL checkout needs clang-cl. Name one with --cxx.")
        command += ("-X",) if kind is ClangCl else ("--driver-mode=cl", "-X")
        kind, folders = ClangCl, (*folders, msvc_headers, MSVC_RUNTIME)
        notes.append(
            "MSVC STL from a checkout, under clang-cl with stand-in runtime headers; not cl.exe."
        )

    if "clang" in compiler:
        _check_overrides(kind)
    before, after = (
        sort_flags(split_words(os.environ.get(name, ""), backslash_escapes=False), kind.QUOTING)
        for name in kind.FLAG_VARIABLES
    )
    sources = (before, cxx, flags, after)
    left_out = tuple(word for each in sources for word in each.set_aside)
    modes = request.modes
    if mode := next((each.mode for each in reversed(sources) if each.mode), ""):
        if modes:
            notes.append(f"The mode that was asked for replaces the flags' {mode}.")
        elif mode != "c++latest":
            modes = (parse_mode(mode),)
    kept = (*before.kept, *flags.kept, *after.kept, *kind.CONFORMANCE_FLAGS)
    driver = kind(command, kept, timeout, ask.workspace)
    driver = replace(driver, linker_flags=tuple(w for s in sources for w in s.for_the_linker))
    if isinstance(driver, Cl) and not ask.preprocess(driver):  # Only now is an unknown option seen.
        raise ask.problem(_UNUSABLE)
    if not ask.run(driver, driver.trial_of_syntax_only(ask.source), _RIGHT).accepted:
        driver = replace(driver, has_syntax_only_mode=False)
    empty = write_source(ask.workspace.root / ask.source.name, "\n")
    driver = replace(driver, empty_compilation=driver.preprocess(empty))
    return Detected(driver, compiler, version, modes, folders, tuple(notes), left_out)


def _identify(
    cxx: Command, flags: Command, timeout: float, ask: Questioner
) -> tuple[str, str, type[Driver]]:
    """The compiler's name, its version and its family."""
    answer = ask.preprocess(Gcc(cxx, flags, timeout, ask.workspace))
    if not answer:
        raise ask.problem(_UNUSABLE)
    compiler, version = identity.compiler(answer.macros)
    # clang++ for a Windows target defines _MSC_VER too, but takes /Zs for a missing file.
    asked = Cl(cxx, flags, timeout, ask.workspace)
    cl_command = asked.command("/Zs", f"-Tp{ask.source}", *asked.outputs_in(ask.source.parent))
    takes_cl_options = "_MSC_VER" in answer.macros and ask.run(asked, cl_command, "").accepted
    return compiler, version, _family(compiler, takes_cl_options)


def _family(compiler: str, takes_cl_options: bool) -> type[Driver]:
    if compiler == "nvcc":
        return Nvcc
    if "clang" in compiler:
        return ClangCl if takes_cl_options else Clang
    if compiler == "gcc":
        return GccItself
    return Cl if takes_cl_options else Gcc


def _check_overrides(kind: type[Driver]) -> None:
    """Clang edits its command line as this variable says, with ^first, +last and s/old/new/."""
    edits = os.environ.get("CCC_OVERRIDE_OPTIONS", "").lstrip("#")
    added = ["".join(found) for found in re.findall(r"(?<!\S)(?:[+^](\S+)|s/\S*?/(\S+)/)", edits)]
    if unwanted := sort_flags(added, kind.QUOTING).set_aside:
        raise NoVerdict(
            f"CCC_OVERRIDE_OPTIONS adds {' '.join(unwanted)}, which changes what is an error. "
            "Take that out of it."
        )


def _check_include(folder: Path, header: str) -> None:
    if not folder.exists():
        raise NoVerdict(f"the include folder {folder} does not exist.")
    if not folder.is_dir():
        holders = (above for above in folder.parents if (above / header).is_file())
        raise NoVerdict(
            f"{folder} is a file, and --include wants the folder that holds <{header}>. "
            f"Try {next(holders, folder.parent)}"
        )


def _msvc_headers(checkout: Path) -> Path:
    if not checkout.exists():
        raise NoVerdict(f"the --msvc-stl folder {checkout} does not exist.")
    if headers := _msvc_headers_in(checkout):
        return headers
    problem = f"{checkout} is not a checkout of microsoft/STL: no stl/inc/yvals_core.h."
    if not checkout.is_dir():
        problem = f"{checkout} is a file, and --msvc-stl wants the folder of a checkout."
    holder = next(filter(_msvc_headers_in, checkout.parents), None)
    raise NoVerdict(f"{problem} Try {holder}" if holder else problem)


def _msvc_headers_in(checkout: Path) -> Path | None:
    folders = (checkout / "stl" / "inc", checkout / "inc", checkout)
    return next((folder for folder in folders if (folder / "yvals_core.h").is_file()), None)
