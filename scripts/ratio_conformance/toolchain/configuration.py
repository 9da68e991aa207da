"""A toolchain in one language mode, as the compiler describes it under the user's own flags."""

from __future__ import annotations

import functools
from dataclasses import dataclass, replace
from pathlib import Path

from ..basics.editions import EDITIONS, NEXT_DRAFT, mode_reported, without_dialect
from ..basics.errors import NoVerdict
from ..cases.library import Library
from ..cases.model import Condition
from ..results.causes import Inability
from ..results.record import LAID_OVER, OF_TOOLCHAIN, OWN_LIBRARY, Description, NotRun
from . import compiler_checks, flags, folders, identity, inclusion, spoilers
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
    forced_files: tuple[Path, ...]  # What the flags include before a program starts.
    has_a_prelude: bool  # Whether the flags include anything, or define any macro.
    spoilt_inclusion: Inability | None  # Why a case cannot see all that including <ratio> does.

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


def _with_origin(description: Description, library: Library, named: list[Path]) -> Description:
    """Adds whether the header is in one of the folders that the user named."""
    found = [
        each
        for each in named
        if (each / library.header).parent.resolve() == Path(description.header).parent
    ]
    if not found:
        return replace(description, origin=OF_TOOLCHAIN)
    origin = LAID_OVER if description.is_overlay else OWN_LIBRARY
    return replace(description, origin=origin, is_in_first_folder=found[0] == named[0])


class _LibraryLacksMode(Exception):
    """The library fails in this mode. If it does in every mode, the user is shown this error."""

    def __init__(self, error: NoVerdict) -> None:
        self.error = error


class _Configurer:
    def __init__(self, request: Request, timeout: float, ask: Questioner) -> None:
        self.request = request
        self.ask = ask
        self.detected = detect(request, timeout, ask)
        self.notes = [*request.notes, *self.detected.notes]
        self.plain_folders = folders.plain_ones(self.detected.driver)
        major = self.detected.compiler_version.partition(".")[0]
        self.compiler_label = f"{self.detected.compiler}-{major}".rstrip("-")

    def configurations(self) -> list[Configuration | NotRun]:
        asked = [
            mode for text in self.detected.modes for mode in (EDITIONS if text == "all" else [text])
        ]
        found: list[Configuration] = []
        not_run: list[NotRun] = []
        for mode in dict.fromkeys(asked or reversed(EDITIONS)):
            name = f"{self.request.name or self.compiler_label} {mode}"
            try:
                if in_mode := self._in_mode(mode):
                    found.append(self._configure(*in_mode))
                elif asked:
                    not_run.append(NotRun(name, f"the compiler has no {mode} mode", std=mode))
            except _LibraryLacksMode as lack:
                reason, said = f"the library does not compile in {mode}", str(lack.error)
                said = said.replace(str(self.ask.source), "probe.cpp")  # So that runs are alike.
                not_run.append(NotRun(name, reason, std=mode, is_lost=True, diagnostics=said))
            if found and not asked:
                break
        if found:
            return [*found, *(replace(n, toolchain=found[0].description.name) for n in not_run)]
        if lost := [item for item in not_run if item.is_lost]:
            raise NoVerdict(lost[0].diagnostics)
        if not asked:
            raise NoVerdict("the compiler has no mode from c++11 to c++26. Use a newer one.")
        return [*not_run]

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
        """Puts the --include folders first. One that the flags name with -I is never a system one."""
        words: Command = ()
        for folder in self.detected.folders:
            is_system = system and folder not in self.plain_folders
            words += driver.system_include(folder) if is_system else (f"-I{folder}",)
        return replace(driver, flags=words + driver.flags)

    def _configure(self, driver: Driver, mode: str) -> Configuration:
        request, ask, mode_flag = self.request, self.ask, driver.flags[-1]
        driver, answer = self._include_header(self._select_stdlib(driver), mode)
        header = self._header_path(answer)
        driver = compiler_checks.accepting_what_is_right(ask, driver)
        driver, left_out = spoilers.without_spoilers(ask, driver, mode_flag)
        driver = compiler_checks.locating_what_is_wrong(ask, driver)
        if not (found := compiler_checks.integers(ask, driver, request.library)):
            lacking = ask.problem(f"<cstdint> gives no intmax_t or INTMAX_MAX in {mode}")
            broken = compiler_checks.broken_basics(ask, driver, request.library, mode)
            raise _LibraryLacksMode(broken or lacking)
        spelling, features = found
        if request.library.is_standard:
            features.add(Condition.STANDARD_HEADER)

        others = next((f.parent for f in answer.files if f.name == "type_traits"), header.parent)
        is_overlay = request.library.is_standard and others != header.parent
        borrows = is_overlay and any(f.parent == others for f in self._compilers_own.files)
        named = [*self.detected.folders, *folders.all_named(self.detected.driver)]
        description = self._describe(driver, mode, answer, self.detected.left_out + left_out)
        description = replace(description, header=str(header), is_overlay=is_overlay)
        forced = inclusion.forced_files(ask, driver)
        options = flags.spelled_out(driver.cxx[1:] + driver.flags, driver.QUOTING)
        return Configuration(
            # A copy that the flags lead to must not pass for the one in an --include folder.
            description=_with_origin(
                description, request.library, [*self.detected.folders] or named
            ),
            driver=driver,
            library=spelling,
            features=frozenset(features),
            reports_in_order=compiler_checks.reports_in_order(ask, driver),
            library_folders=(*named, header.parent, *([] if borrows else [others])),
            borrows_headers=borrows,
            forced_files=forced,
            has_a_prelude=bool(forced) or any(each[0][:2] in ("-D", "/D") for each in options),
            spoilt_inclusion=inclusion.spoilt(ask, driver, request.library, header, forced),
        )

    def _describe(
        self, driver: Driver, mode: str, answer: Preprocessed, left_out: Command
    ) -> Description:
        request, macros = self.request, answer.macros
        library, version = identity.library_under_test(macros, request.library.namespace)
        if request.msvc_stl and library != "msvc-stl" and not request.include:
            header = self._header_path(answer)
            raise NoVerdict(f"{header} is not MSVC STL's. Check --msvc-stl and the flags.")
        label = f"{self.compiler_label} {library}-{version}".rstrip("-")
        notes = list(dict.fromkeys(self.notes))
        if left_out:
            notes.append(f"Left out, as they could falsify a verdict: {' '.join(left_out)}")
        return Description(
            name=request.name or f"{label} {identity.target(macros)}",
            label=request.name,
            compiler=self.detected.compiler + driver.SUFFIX,
            compiler_version=self.detected.compiler_version,
            library=library,
            library_version=version,
            library_release=identity.release(library, macros, lambda: self._compilers_own.macros),
            target=identity.target(macros),
            std=mode,
            cplusplus=macros["__cplusplus"],
            command=quote([driver.command()]),
            notes=notes,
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
        if answer and answer.imports and not driver.reads_headers_as_modules:
            return self._include_header(replace(driver, reads_headers_as_modules=True), mode)
        if not answer:
            checking = compiler_checks.accepting_what_is_right(self.ask, plain)
            if basics and (
                broken := compiler_checks.broken_basics(self.ask, checking, library, mode)
            ):
                raise _LibraryLacksMode(broken)
            way_out = f". {compiler_checks.WAY_OUT}" if self.request.include else ""
            # Again, without the preprocessed text in which the error would be lost.
            self.ask.check(checking, program)
            problem = self.ask.problem(
                f"<{library.header}>, or a header that it needs, is missing or unusable in {mode}. "
                f"Check --cxx, --cxxflags and --include{way_out}"
            )
            # A standard <ratio> must work in every mode that the rest of its library has.
            raise problem if library.is_standard else _LibraryLacksMode(problem)
        if set(self.detected.folders) <= set(self.plain_folders):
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
        included, wanted = self.request.include, self.request.library.header
        used = (file.is_relative_to(folder) for file in answer.files for folder in included)
        if included and not any(used):
            raise NoVerdict(
                f"no header came from {', '.join(map(str, included))}, so another library would be "
                f"tested. Give --include the folder that holds <{wanted}>."
            )
        name = Path(wanted).name
        header = next((file for file in answer.files if file.name == name), None)
        if not header:
            raise NoVerdict(
                f"the preprocessor does not say which file <{wanted}> is. Check --cxx and --cxxflags."
            )
        if included and not any(map(header.is_relative_to, included)):
            self.notes.append(f"<{wanted}> is {header}, which is in none of the --include folders.")
        return header
