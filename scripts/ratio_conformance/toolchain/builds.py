"""Building programs as a test file needs: checked, linked, freestanding or with a module."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from ..cases.model import Batch
from . import markers
from .blame import implicates_ratio
from .configuration import Configuration
from .drivers.base import Unit
from .flags import Command, quote
from .precompiled import Precompiled
from .process import Finished, write_source

# Where libc++, libstdc++ and MSVC STL keep the module's source, seen from <ratio>'s folder.
_STD_MODULE_SOURCES = ("../../../share/libc++/v1/std.cppm", "bits/std.cc", "../modules/std.ixx")
_MAIN = "int main() {}\n"


class Unable(Exception):
    """The toolchain cannot build this kind of program, whatever <ratio> holds."""

    def __init__(self, inability: str, output: str = "") -> None:
        super().__init__(inability)
        self.output = output


class Broken(Exception):
    """A step that every case of the file needs has failed."""

    def __init__(self, finished: Finished, reason: str = "") -> None:
        self.finished = finished
        self.reason = reason


class Build:
    """The plain kind: a program is only checked."""

    TESTS = ""  # What goes untested if the toolchain is unable.
    POINTS_AT_CASES = True

    def __init__(
        self, configuration: Configuration, scratch: Path, precompiled: Precompiled | None = None
    ) -> None:
        self.configuration = configuration
        self.precompiled = precompiled
        self.driver = configuration.driver
        self.scratch = scratch
        self.cwd: Path | None = None
        self.flags: Command = ()

    def prepare(self) -> None:
        """Comes before the first case. Raises Unable or Broken."""

    def excuse(self) -> None:
        """Comes after a failure. Raises Unable if a right library would have failed too."""

    def build(self, program: str, quiet: bool = False) -> Finished:
        flags = self.flags + (self.driver.QUIET_FLAGS if quiet else ())
        flags += self.precompiled.flags(self.scratch) if self.precompiled else ()
        return self.run(self.command(self._written(program), flags))

    def preprocess(self, program: str) -> Finished:
        return self.run(self.driver.preprocess(self._written(program)))

    def reproduction(self, source: Path) -> str:
        """The command line that builds `source` in the same way."""
        return quote([self.command(source, self.flags)])

    def command(self, source: Path, flags: Command) -> Command:
        return self.driver.with_flags(*flags).check(source)

    def run(self, command: Command) -> Finished:
        finished = self.driver.run(command, self.cwd)
        # Temporary names would make two runs' results differ.
        output = finished.output.replace(str(self.scratch), "<temporary>")
        if self.precompiled:
            output = output.replace(str(self.precompiled.folder), "<temporary>")
        return replace(finished, output=output)

    def _written(self, program: str) -> Path:
        return write_source(self.scratch / "test.cpp", program)


def judged(finished: Finished) -> Finished:
    """A crash or a time-out says nothing of what the toolchain can do."""
    if finished.fault:
        raise Broken(finished)
    return finished


def _require(finished: Finished, inability: str) -> None:
    if not judged(finished).accepted:
        raise Unable(inability, finished.output)


class Freestanding(Build):
    TESTS = "freestanding"

    def prepare(self) -> None:
        self.flags = self.driver.FREESTANDING_FLAGS
        program = (
            '#include <cstdint>\n#include <type_traits>\nstatic_assert(!__STDC_HOSTED__, "");\n'
        )
        _require(self.build(program), "the toolchain has no working freestanding mode")


class Linked(Build):
    """With a second file, which shows up a definition in the header that is not inline."""

    TESTS = "linking"
    POINTS_AT_CASES = False

    def __init__(self, configuration: Configuration, scratch: Path, batch: Batch) -> None:
        super().__init__(configuration, scratch)
        self.second_file = configuration.library.spell(batch.second_file)
        self.needs_cwg2387 = (
            "cwg2387" in batch.needs and configuration.description.edition >= "c++23"
        )

    def prepare(self) -> None:
        undefined = self._link("extern int nowhere;\nint main() { return nowhere; }\n")
        if judged(undefined).accepted:
            raise Unable("with these flags, a program links even if a definition is missing")

    def excuse(self) -> None:
        _require(self._link(_MAIN, "\n"), "the toolchain cannot link a program")
        if self.needs_cwg2387:
            shared = "template <class> constexpr bool v = true;\ntemplate <const bool*> int f();\n"
            definition = (
                "template <const bool*> int f() { return 0; }\ntemplate int f<&v<int>>();\n"
            )
            _require(
                self._link(shared + "int main() { return f<&v<int>>(); }\n", shared + definition),
                "the compiler lacks CWG 2387, on which the C++23 declarations of the _v forms rely",
            )

    def command(self, source: Path, flags: Command) -> Command:
        second = write_source(source.with_stem(f"{source.stem}-second"), self.second_file)
        return self.driver.link(source, second)

    def run(self, command: Command) -> Finished:
        finished = super().run(command)
        return replace(
            finished, output=re.sub(r"(?<!\S)\S+\.o(bj)?\b", "<object>", finished.output)
        )

    def _link(self, *programs: str) -> Finished:
        sources = (write_source(self.scratch / f"{n}.cpp", text) for n, text in enumerate(programs))
        return self.run(self.driver.link(*sources))


class _Imported(Build):
    def unit(self, folder: Path) -> Unit:
        raise NotImplementedError

    def reproduction(self, source: Path) -> str:
        unit = self.unit(source.parent)
        return quote([unit.build, self.command(source, unit.import_flags)])

    def _build_unit(self, unit: Unit) -> Finished:
        if self.driver.KEEPS_UNITS_IN_WORKING_FOLDER and not self.cwd:
            self._enter_scratch_folder()
        self.flags = unit.import_flags
        return judged(self.run(unit.build))

    def _enter_scratch_folder(self) -> None:
        """Moving the working folder can change a flag's meaning."""
        command = self.driver.command("-E", str(self._written("#include <ratio>\n")))
        here = judged(self.run(command))
        self.cwd = self.scratch
        there = judged(self.run(command))
        here_files, there_files = (
            [file for file in markers.files_in(done.output) if file.is_file()]
            for done in (here, there)
        )
        if not there.accepted or here_files != there_files:
            raise Unable(
                "with this compiler, modules need the paths among the flags to be absolute"
            )


class HeaderUnit(_Imported):
    TESTS = "import <ratio>"

    # GCC 11 and 12 lose this partial specialization in any header unit.
    _IDIOM = "template <class> constexpr bool is = false;\ntemplate <class T> constexpr bool is<T*> = true;\n"

    def unit(self, folder: Path) -> Unit:
        return self.driver.header_unit("ratio", folder)

    def prepare(self) -> None:
        finished = self._build_unit(self.unit(self.scratch))
        if not finished.accepted:
            self._require_control("is<int>", "build and import a header unit")
            raise Broken(finished, "The header cannot be built as a header unit.")

    def excuse(self) -> None:
        self._require_control("!is<int*>", "import a header unit with its partial specializations")

    def _require_control(self, falsehood: str, ability: str) -> None:
        """A header of our own, as no other standard header need be importable."""
        control = HeaderUnit(self.configuration, self.scratch)
        control.driver, control.cwd = self.driver.with_flags(f"-I{self.scratch}"), self.cwd
        write_source(self.scratch / "control.h", self._IDIOM)
        unit = control.driver.header_unit("control.h", self.scratch)
        _require(control._build_unit(unit), f"the compiler cannot {ability}")
        program = f'import <control.h>;\nstatic_assert(!({falsehood}), "");\n'
        _require(control.build(program), f"the compiler cannot {ability}")


class StdModule(_Imported):
    TESTS = "import std"

    _UNABLE = "the module std does not build, or the compiler cannot import it"

    def unit(self, folder: Path) -> Unit:
        return self.driver.std_module(self._source(), folder)

    def _source(self) -> Path:
        for relative in _STD_MODULE_SOURCES:
            if (source := self.configuration.header.parent / relative).is_file():
                return source.resolve()
        raise Unable("the library has no source for the module std beside its <ratio>")

    def prepare(self) -> None:
        self.driver = self.driver.with_flags("-w")
        try:
            finished = self._build_unit(self.unit(self.scratch))
        except Broken:
            # clang-cl 22 crashes after it has reported a header that is missing.
            _require(self.run(self.driver.preprocess(self._source())), self._UNABLE)
            raise
        if not finished.accepted and implicates_ratio(finished.output, self.configuration.header):
            raise Broken(finished, "The module std does not build, because of a name of <ratio>.")
        _require(finished, self._UNABLE)

    def excuse(self) -> None:
        # GCC 12 builds the module, and then finds none of the names that it exports.
        _require(self.build("import std;\nstd::intmax_t imported;\n"), self._UNABLE)


def build_for(
    batch: Batch, configuration: Configuration, scratch: Path, precompiled: Precompiled | None
) -> Build:
    if "linker" in batch.needs:
        return Linked(configuration, scratch, batch)
    kinds = {"freestanding": Freestanding, "header-unit": HeaderUnit, "std-module": StdModule}
    if special := batch.needs & kinds.keys():
        return kinds[min(special)](configuration, scratch)
    # A precompiled header comes first, which must not be what a file is about.
    about_order = batch.requirement.paragraph in ("using.headers", "version.syn")
    is_plain = (
        not about_order and "#define" not in batch.preamble and "own-names" not in batch.needs
    )
    return Build(configuration, scratch, precompiled if is_plain else None)
