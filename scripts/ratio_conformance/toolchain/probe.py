"""Turning a request into configurations, by asking the compiler with the user's own flags."""

import codecs
import os
import re
from dataclasses import dataclass, replace
from pathlib import Path

from ..editions import EDITIONS, edition_of, edition_reported, parse_mode
from ..errors import NoVerdict
from . import diagnostics, identity, process
from .configuration import Configuration, Description, NotRun
from .driver import Command, Driver, quote, sort_command, sort_flags
from .request import Request, default_compiler

MSVC_RUNTIME = Path(__file__).with_name("msvc_runtime")

_QUESTIONS = "".join(f'#ifdef {m}\nratio_probe "{m}" {m} ;\n#endif\n' for m in identity.MACROS)
_ANSWER = re.compile(r'ratio_probe "(\w+)"(?:\s|#.*)*(\d*)')
_LINE_MARKER = re.compile(r'^#(?:line)? *\d+ "(.+)"', re.MULTILINE)
_BASICS = "#include <cstdint>\n#include <type_traits>\n"
_VERSION_HEADERS = """
#ifdef __has_include
#if __has_include(<version>)
#include <version>
#endif
#if defined(BOOST_CONFIG_HPP) && __has_include(<boost/version.hpp>)
#include <boost/version.hpp>
#endif
#endif
"""


def probe(request: Request, timeout: float) -> list[Configuration | NotRun]:
    """One item per language mode. Raises NoVerdict if the toolchain cannot be trusted."""
    with process.scratch_folder() as scratch:
        return _Probe(request, timeout, scratch).configurations()


@dataclass(frozen=True)
class _Answer:
    macros: dict[str, int]
    files: list[Path]


class _Probe:
    def __init__(self, request: Request, timeout: float, scratch: Path) -> None:
        self.request = request
        self.timeout = timeout
        self.source = scratch / "probe.cpp"
        self.notes: list[str] = []
        for folder in request.include:
            if not folder.is_dir():
                raise NoVerdict(f"the include folder {folder} does not exist.")
        cxx = sort_command(request.cxx or default_compiler(request.msvc_stl is not None))
        flags = sort_flags(request.cxxflags)
        if set_aside := cxx.set_aside + flags.set_aside:
            self.notes.append(f"Left out, as they change what is an error: {' '.join(set_aside)}")
        self.modes = request.modes
        if mode := flags.mode or cxx.mode:
            if self.modes:
                self.notes.append(f"The mode that was asked for replaces the flags' {mode}.")
            elif mode != "c++latest":
                self.modes = (parse_mode(mode),)
        self.driver = self._identify(Driver(cxx.kept, flags.kept, timeout))

    def configurations(self) -> list[Configuration | NotRun]:
        if not self.modes:
            for mode in reversed(EDITIONS):
                if driver := self._in_mode(mode):
                    return [self._configure(driver, mode)]
            raise NoVerdict("the compiler has no mode from c++11 to c++26. Use a newer one.")
        modes = dict.fromkeys(m for s in self.modes for m in (EDITIONS if s == "all" else [s]))
        return [
            self._configure(driver, mode)
            if (driver := self._in_mode(mode))
            else NotRun(
                f"{self.request.name or self._compiler_label()} {mode}",
                f"the compiler has no {mode} mode",
            )
            for mode in modes
        ]

    def _identify(self, driver: Driver) -> Driver:
        macros = self._ask(driver, "", "the compiler does not work with these flags").macros
        name, self.compiler_version = identity.compiler(macros)
        driver = replace(driver, compiler=name)
        # clang++ for a Windows target defines _MSC_VER too, but takes /Zs for a missing file.
        if "_MSC_VER" in macros:
            asked = driver.command("/Zs", f"-Tp{self.source}")
            driver = replace(driver, cl_style=self._run(asked, "").accepted)
        includes = [*self.request.include]
        if self.request.msvc_stl:
            driver = self._for_msvc_checkout(driver)
            includes += [_msvc_headers(self.request.msvc_stl), MSVC_RUNTIME]
        first = tuple(f"-I{folder}" for folder in includes)
        driver = replace(driver, flags=(*first, *driver.flags, *driver.conformance_flags()))
        if driver.cl_style:  # Only now is an unknown option an error.
            self._ask(driver, "", "the compiler does not work with these flags")
        return driver

    def _for_msvc_checkout(self, driver: Driver) -> Driver:
        if not driver.is_clang:
            raise NoVerdict("an MSVC STL checkout needs clang-cl. Name one with --cxx.")
        self.notes.append(
            "MSVC STL from a checkout, under clang-cl with stand-in runtime headers; not cl.exe."
        )
        cxx = driver.cxx if driver.cl_style else (*driver.cxx, "--driver-mode=cl")
        return replace(driver, cxx=cxx, cl_style=True).with_flags("-X")

    def _in_mode(self, mode: str) -> Driver | None:
        for flag in self.driver.mode_flags(mode):
            driver = self.driver.with_flags(flag)
            command = driver.preprocess(self.source)
            finished = self._run(command, _QUESTIONS)
            if finished.accepted:
                found = edition_reported(self._read(command, finished).macros["__cplusplus"])
                if found == edition_of(mode):
                    return driver
                if not driver.cl_style:  # cl-style drivers only warn of a mode that they lack.
                    raise NoVerdict(
                        f"the compiler ignores the language mode: given {flag} it compiles "
                        f"{found}. Look for a wrapper or a flag that overrides -std."
                    )
            elif self.request.cxxflags and self._has_flag(flag):
                problem = f"the compiler has {mode}, but does not work in it with these flags"
                raise _unusable(problem, "Check --cxxflags, or choose --std", command, finished)
        return None

    def _has_flag(self, flag: str) -> bool:
        bare = replace(self.driver, flags=(*self.driver.conformance_flags(), flag))
        return self._run(bare.preprocess(self.source), "").accepted

    def _configure(self, driver: Driver, mode: str) -> Configuration:
        request = self.request
        driver = self._select_stdlib(driver)
        include = f"#include <{request.header}>\n"
        problem = f"<{request.header}>, or a header that it needs, is missing or unusable in {mode}"
        answer = self._ask(driver, include + _BASICS + _VERSION_HEADERS, problem)
        header = self._header_path(answer)
        library, version = identity.library_under_test(answer.macros, request.namespace)
        if request.msvc_stl and library != "msvc-stl" and not request.include:
            raise NoVerdict(f"{header} is not MSVC STL's. Check --msvc-stl and the flags.")
        features = self._check_compiler(driver)
        if (request.header, request.namespace) == ("ratio", "std"):
            features.add("standard-header")
        own_constant = request.namespace != "std" and self._compiles(
            driver, f"{include}using {request.namespace}::integral_constant;\n"
        )
        label = f"{self._compiler_label()} {library}-{version}".rstrip("-")
        target = identity.target(answer.macros)
        description = Description(
            name=request.name or f"{label} {target}",
            compiler=driver.compiler + ("-cl" if driver.cl_style and driver.is_clang else ""),
            compiler_version=self.compiler_version,
            library=library,
            library_version=version,
            header=str(header),
            target=target,
            std=mode,
            cplusplus=answer.macros["__cplusplus"],
            command=quote([driver.command()]),
            notes=self.notes,
        )
        return Configuration(
            description,
            driver,
            frozenset(features),
            request.header,
            request.namespace,
            request.namespace if own_constant else "std",
        )

    def _compiler_label(self) -> str:
        return f"{self.driver.compiler}-{self.compiler_version.partition('.')[0]}".rstrip("-")

    def _select_stdlib(self, driver: Driver) -> Driver:
        wanted = self.request.stdlib
        if not wanted:
            return driver
        found = "no standard library"
        for candidate in (driver, driver.with_flags(f"-stdlib={wanted}")):
            command = candidate.preprocess(self.source)
            finished = self._run(command, _BASICS + _QUESTIONS)
            if finished.accepted:
                found, _ = identity.standard_library(self._read(command, finished).macros)
                if found == wanted:
                    return candidate
        raise NoVerdict(
            f"{wanted} was asked for, but the compiler includes {found}, and -stdlib={wanted} "
            "does not help. Install it, or point at its headers with --include."
        )

    def _header_path(self, answer: _Answer) -> Path:
        folders = self.request.include
        used = (file.is_relative_to(folder) for file in answer.files for folder in folders)
        if folders and not any(used):
            raise NoVerdict(
                f"no header came from {', '.join(map(str, folders))}, so another library would be "
                f"tested. Give --include the folder that holds <{self.request.header}>."
            )
        name = Path(self.request.header).name
        header = next((file for file in answer.files if file.name == name), Path(name))
        note = f"<{self.request.header}> is {header}, which is in none of the --include folders."
        if folders and not any(map(header.is_relative_to, folders)) and note not in self.notes:
            self.notes.append(note)
        return header

    def _check_compiler(self, driver: Driver) -> set[str]:
        """Sees the compiler reject a wrong program and accept a right one. Gives intmax_t's width."""
        wrong = 'static_assert(sizeof(char) == 2, "");'
        command = driver.check(self.source)
        finished = self._run(command, diagnostics.labelled_program("", [wrong]))
        if finished.accepted:
            problem = "the compiler accepts an ill-formed program"
            raise _unusable(problem, "A wrapper must pass on its exit status", command, finished)
        if diagnostics.label(wrong) not in finished.output:
            problem = "the compiler fails without saying where the error is"
            raise _unusable(problem, "A wrapper must pass on its output", command, finished)
        for bits in (64, 128):
            width = f'static_assert(INTMAX_MAX >> {bits - 32} >> 30 == 1, "");\n'
            if self._compiles(driver, _BASICS + width):
                return {f"intmax-{bits}"}
        finished = self._run(command, _BASICS + "std::intmax_t limit = INTMAX_MAX;\n")
        if not finished.accepted:
            problem = "the compiler rejects a valid program that does not use <ratio>"
            raise _unusable(problem, "Check that it suits the library and flags", command, finished)
        return set()

    def _compiles(self, driver: Driver, program: str) -> bool:
        return self._run(driver.check(self.source), program).accepted

    def _ask(self, driver: Driver, includes: str, problem: str) -> _Answer:
        command = driver.preprocess(self.source)
        finished = self._run(command, includes + _QUESTIONS)
        # D9002 is cl.exe's warning of an unknown option.
        if not finished.accepted or "D9002" in finished.output:
            if includes:  # Again, without the preprocessed text in which the error would be lost.
                command = driver.check(self.source)
                finished = self._run(command, includes)
            raise _unusable(problem, "Check --cxx, --cxxflags and --include", command, finished)
        return self._read(command, finished)

    def _read(self, command: Command, finished: process.Finished) -> _Answer:
        macros = {name: int(value or 1) for name, value in _ANSWER.findall(finished.output)}
        if "__cplusplus" not in macros:
            problem = "the compiler reports success but does not preprocess C++"
            remedy = "Check --cxx; a wrapper must pass on the output and the exit status"
            raise _unusable(problem, remedy, command, finished)
        names = dict.fromkeys(_LINE_MARKER.findall(finished.output))
        files = (_unescape(name) for name in names if not name.startswith("<"))  # Not <built-in>.
        return _Answer(macros, [file for file in files if file.name != self.source.name])

    def _run(self, command: Command, program: str) -> process.Finished:
        process.write_source(self.source, program)
        finished = process.run(command, self.timeout)
        if finished.fault:
            raise _unusable(finished.fault, "", command, finished)
        return finished


def _unescape(name: str) -> Path:
    """Line markers hold a path as a C string, in which Clang writes non-ASCII bytes in octal."""
    raw = codecs.decode(name.encode(), "unicode_escape").encode("latin-1", "replace")
    path = Path(os.fsdecode(raw))
    return path.parent.resolve() / path.name


def _msvc_headers(checkout: Path) -> Path:
    for folder in (checkout / "stl" / "inc", checkout / "inc", checkout):
        if (folder / "yvals_core.h").is_file():
            return folder
    raise NoVerdict(f"{checkout} is not a checkout of microsoft/STL: no stl/inc/yvals_core.h.")


def _unusable(problem: str, remedy: str, command: Command, done: process.Finished) -> NoVerdict:
    # Preprocessed text shares the stream with the diagnostics.
    said = diagnostics.excerpt(re.sub(r"(?m)^(#|ratio_probe|\s*$).*\n", "", done.output), "error")
    lines = [f"{problem}. {remedy}".rstrip(". ") + ".", f"Command: {quote([command])}"]
    return NoVerdict("\n".join([*lines, said]).rstrip())
