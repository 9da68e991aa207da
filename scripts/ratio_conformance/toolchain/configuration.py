"""A toolchain in one language mode, as the compiler describes it under the user's own flags."""

from __future__ import annotations

import functools
from dataclasses import dataclass, replace
from pathlib import Path

from ..basics.editions import EDITIONS, NEXT_DRAFT, mode_reported, without_dialect
from ..basics.errors import NoVerdict
from ..cases.library import Library
from ..cases.model import Condition
from ..results.record import Description, NotRun
from . import compiler_checks, identity
from .compiler_checks import Preprocessed, Questioner, includes
from .drivers.base import Driver
from .drivers.detection import detect
from .flags import Command, quote
from .request import Request
from .workspace import Workspace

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


@dataclass(frozen=True)
class Configuration:
    description: Description
    driver: Driver
    library: Library
    features: frozenset[Condition]
    reports_in_order: bool  # Whether one compilation can judge many rejections.
    library_folders: tuple[Path, ...]  # Where the files of the library under test are.
    borrows_headers: bool  # Whether its other headers are those of the compiler's own library.

    @property
    def workspace(self) -> Workspace:
        return self.driver.workspace

    @property
    def header(self) -> Path:
        return Path(self.description.header)

    @property
    def name(self) -> str:
        return f"{self.description.name} {self.description.std}"


def configure(
    request: Request, timeout: float, workspace: Workspace
) -> list[Configuration | NotRun]:
    """Returns a configuration for each mode, or raises NoVerdict for an unfit toolchain."""
    with workspace.scratch() as scratch:
        return _Configurer(request, timeout, Questioner(workspace, scratch)).configurations()


class _LibraryLacksMode(Exception):
    """The library fails in this mode. If it does in every mode, the user is shown this error."""

    def __init__(self, error: NoVerdict) -> None:
        self.error = error


class _Configurer:
    def __init__(self, request: Request, timeout: float, ask: Questioner) -> None:
        self.request = request
        self.ask = ask
        self.detected = detect(request, timeout, ask)
        self.notes = list(self.detected.notes)
        major = self.detected.compiler_version.partition(".")[0]
        self.compiler_label = f"{self.detected.compiler}-{major}".rstrip("-")

    def configurations(self) -> list[Configuration | NotRun]:
        asked = [
            mode for text in self.detected.modes for mode in (EDITIONS if text == "all" else [text])
        ]
        found: list[Configuration | NotRun] = []
        errors = []
        for mode in dict.fromkeys(asked or reversed(EDITIONS)):
            reason = f"the compiler has no {mode} mode"
            try:
                if in_mode := self._in_mode(mode):
                    found.append(self._configure(*in_mode))
                    if not asked:
                        return found[-1:]
                    continue
            except _LibraryLacksMode as lack:
                errors.append(lack.error)
                reason = f"the library does not compile in {mode}"
                self.notes += (
                    [] if asked else [f"Not {mode}, in which the library does not compile."]
                )
            found.append(NotRun(f"{self.request.name or self.compiler_label} {mode}", reason))
        if errors and len(found) == sum(isinstance(item, NotRun) for item in found):
            raise errors[0]
        if not asked:
            raise NoVerdict("the compiler has no mode from c++11 to c++26. Use a newer one.")
        return found

    def _mode_given(self, driver: Driver, flag: str) -> str:
        answer = self.ask.preprocess(driver.with_flags(flag))
        return mode_reported(answer.macros["__cplusplus"]) if answer else ""

    def _in_mode(self, mode: str) -> tuple[Driver, str] | None:
        """Returns the driver with the flag for the mode, and the mode that the flag gives."""
        driver = self.detected.driver
        bare = replace(driver, flags=driver.CONFORMANCE_FLAGS)
        for flag in driver.mode_flags(mode):
            found = self._mode_given(self._with_folders(driver, system=False), flag)
            if found == without_dialect(mode):
                return driver.with_flags(flag), mode
            if found == NEXT_DRAFT and mode == EDITIONS[-1]:  # cl may reach it only by c++latest.
                return driver.with_flags(flag), found
            if found:  # Some drivers only warn of a mode that they lack.
                self._check_that_modes_differ(found)
            elif driver != bare:
                problem = self.ask.problem(
                    f"the compiler has {mode}, but does not work in it with these flags. "
                    "Check --cxxflags, or choose --std"
                )
                if self._mode_given(bare, flag) == without_dialect(mode):
                    raise problem
        return None

    def _check_that_modes_differ(self, found: str) -> None:
        driver = self.detected.driver
        flags = (driver.mode_flags(mode)[0] for mode in EDITIONS[1:])
        if all(self._mode_given(driver, flag) in ("", found) for flag in flags):
            raise NoVerdict(
                f"the compiler ignores the language mode: whichever it is given, it compiles "
                f"{found}. Command: {quote([driver.command()])}"
            )

    def _with_folders(self, driver: Driver, system: bool) -> Driver:
        flags: Command = ()
        for folder in self.detected.folders:
            flags += driver.system_include(folder) if system else (f"-I{folder}",)
        return replace(driver, flags=flags + driver.flags)

    def _configure(self, driver: Driver, mode: str) -> Configuration:
        request = self.request
        driver, answer = self._include_header(self._select_stdlib(driver), mode)
        header = self._header_path(answer)
        library, version = identity.library_under_test(answer.macros, request.library.namespace)
        if request.msvc_stl and library != "msvc-stl" and not request.include:
            raise NoVerdict(f"{header} is not MSVC STL's. Check --msvc-stl and the flags.")
        driver = compiler_checks.with_working_check(self.ask, driver)
        if not (found := compiler_checks.integers(self.ask, driver, request.library)):
            lacking = self.ask.problem(f"<cstdint> gives no intmax_t or INTMAX_MAX in {mode}")
            broken = compiler_checks.broken_basics(self.ask, driver, request.library, mode)
            raise _LibraryLacksMode(broken or lacking)
        spelling, features = found
        if request.library.is_standard:
            features.add(Condition.STANDARD_HEADER)
        label = f"{self.compiler_label} {library}-{version}".rstrip("-")
        target = identity.target(answer.macros)
        description = Description(
            name=request.name or f"{label} {target}",
            label=request.name,
            compiler=self.detected.compiler + driver.SUFFIX,
            compiler_version=self.detected.compiler_version,
            library=library,
            library_version=version,
            library_release=identity.release(
                library, answer.macros, lambda: self._compilers_own.macros
            ),
            header=str(header),
            is_overlay=any(
                f.name == "type_traits" and f.parent != header.parent for f in answer.files
            )
            and request.library.is_standard,
            target=target,
            std=mode,
            cplusplus=answer.macros["__cplusplus"],
            command=quote([driver.command()]),
            notes=list(dict.fromkeys(self.notes)),
        )
        in_order = compiler_checks.reports_in_order(self.ask, driver)
        others = next((f.parent for f in answer.files if f.name == "type_traits"), header.parent)
        borrows = description.is_overlay and any(
            f.parent == others for f in self._compilers_own.files
        )
        folders = (*request.include, header.parent, *([] if borrows else [others]))
        return Configuration(
            description, driver, spelling, frozenset(features), in_order, folders, borrows
        )

    @functools.cached_property
    def _compilers_own(self) -> Preprocessed:
        """Returns what the compiler includes without the user's flags and folders."""
        answer = self.ask.preprocess(
            replace(self.detected.driver, flags=()), "#include <cstddef>\n"
        )
        return answer or Preprocessed({}, [])

    def _include_header(self, driver: Driver, mode: str) -> tuple[Driver, Preprocessed]:
        """Includes <ratio>. The user's folders become system ones if that finds the same files."""
        library = self.request.library
        basics = library.basics if library.namespace == "std" else ()
        program = includes([library.header, *basics]) + _VERSION_HEADERS
        plain = self._with_folders(driver, system=False)
        answer = self.ask.preprocess(plain, program)
        if not answer:
            checking = compiler_checks.with_working_check(self.ask, plain)
            if basics and (
                broken := compiler_checks.broken_basics(self.ask, checking, library, mode)
            ):
                raise _LibraryLacksMode(broken)
            # Again, without the preprocessed text in which the error would be lost.
            self.ask.check(checking, program)
            problem = self.ask.problem(
                f"<{library.header}>, or a header that it needs, is missing or unusable in {mode}. "
                "Check --cxx, --cxxflags and --include"
                + f". {compiler_checks.WAY_OUT}"
                * bool(self.request.include)
            )
            # A standard <ratio> must work in every mode that the rest of its library has.
            raise problem if library.is_standard else _LibraryLacksMode(problem)
        if not self.detected.folders:
            return plain, answer
        system = self._with_folders(driver, system=True)
        if self.ask.preprocess(system, program) == answer:
            return system, answer
        marking = driver.treat_as_system_header(library.header)
        if marking and self.ask.preprocess(plain.with_flags(*marking), program):
            return plain.with_flags(*marking), answer
        self.notes.append(
            "The --include folders are searched first only as -I, not as system folders."
        )
        return plain, answer

    def _select_stdlib(self, driver: Driver) -> Driver:
        wanted = self.request.stdlib
        if not wanted:
            return driver
        found = "no standard library"
        for candidate in (driver, driver.with_flags(f"-stdlib={wanted}")):
            if answer := self.ask.preprocess(
                self._with_folders(candidate, system=False), includes(["cstdint"])
            ):
                found, _ = identity.standard_library(answer.macros)
                if found == wanted:
                    return candidate
        raise NoVerdict(
            f"{wanted} was asked for, but the compiler includes {found}, and -stdlib={wanted} "
            "does not help. Install it, or point at its headers with --include."
        )

    def _header_path(self, answer: Preprocessed) -> Path:
        folders, wanted = self.request.include, self.request.library.header
        used = (file.is_relative_to(folder) for file in answer.files for folder in folders)
        if folders and not any(used):
            raise NoVerdict(
                f"no header came from {', '.join(map(str, folders))}, so another library would be "
                f"tested. Give --include the folder that holds <{wanted}>."
            )
        name = Path(wanted).name
        header = next((file for file in answer.files if file.name == name), Path(name))
        if folders and not any(map(header.is_relative_to, folders)):
            self.notes.append(f"<{wanted}> is {header}, which is in none of the --include folders.")
        return header
