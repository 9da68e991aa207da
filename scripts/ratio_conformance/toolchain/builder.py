"""Building programs as a test file needs: checked, linked, freestanding or with a module."""

import re
from dataclasses import replace
from pathlib import Path

from . import process
from .configuration import Configuration
from .driver import Command, quote
from .process import Finished

# Where libc++, libstdc++ and MSVC STL keep the module's source, seen from <ratio>'s folder.
_STD_MODULE_SOURCES = ("../../../share/libc++/v1/std.cppm", "bits/std.cc", "../modules/std.ixx")


class Unable(Exception):
    """The toolchain cannot build this kind of program, whatever <ratio> holds."""

    def __init__(self, inability: str, output: str = "") -> None:
        super().__init__(inability)
        self.output = output


class Broken(Exception):
    """A step that every case of the file needs has failed."""

    def __init__(self, finished: Finished) -> None:
        self.finished = finished


def _check_for_faults(*steps: Finished) -> None:
    """A crash or a time-out says nothing of what the toolchain can do."""
    for finished in steps:
        if finished.fault:
            raise Broken(finished)


class Builder:
    def __init__(self, configuration: Configuration, needs: frozenset[str], scratch: Path) -> None:
        self.links = "linker" in needs
        self._needs = needs
        self._driver = configuration.driver
        self._header = Path(configuration.description.header)
        self._include = f"#include <{configuration.header}>\n"
        self._scratch = scratch
        self._cwd: Path | None = None
        self._flags: Command = ()
        if "freestanding" in needs:
            self._flags = self._driver.freestanding_flags()

    def prepare(self) -> None:
        if "freestanding" in self._needs:
            program = "#include <cstdint>\n#include <type_traits>\n"
            program += 'static_assert(!__STDC_HOSTED__, "");\n'
            self._require(self.build(program), "the toolchain has no working freestanding mode")
        if self.links:
            self._require(self.build("int main() {}\n"), "the toolchain cannot link a program")
            undefined = self.build("extern int nowhere;\nint main() { return nowhere; }\n")
            _check_for_faults(undefined)
            if undefined.accepted:
                raise Unable("with these flags, a program links even if a definition is missing")
        if self._needs & {"header-unit", "std-module"}:
            self._enter_module_folder()
        if "header-unit" in self._needs:
            # Were <ratio> alone tried, a compiler without header units would fail the library.
            unable = "the compiler cannot build and import a header unit"
            self._require(
                self._build_unit(self._driver.header_unit("cstdint", self._scratch)), unable
            )
            self._require(self.build("import <cstdint>;\nstd::intmax_t imported;\n"), unable)
            finished = self._build_unit(self._driver.header_unit("ratio", self._scratch))
            if not finished.accepted:
                raise Broken(finished)
        if "std-module" in self._needs:
            unable = "the module std does not build, or the compiler cannot import it"
            unit = self._driver.std_module(self._std_module_source(), self._scratch)
            self._require(self._build_unit(unit), unable)
            # GCC 12 builds the module, and then finds none of the names that it exports.
            self._require(self.build("import std;\nstd::intmax_t imported;\n"), unable)

    def build(self, program: str) -> Finished:
        source = self._scratch / "test.cpp"
        process.write_source(source, program)
        return self._run(self._command(source, self._flags))

    def reproduction(self, source: Path) -> str:
        """The command line that builds `source` in the same way."""
        if "header-unit" in self._needs:
            build, flags = self._driver.header_unit("ratio", source.parent)
        elif "std-module" in self._needs:
            build, flags = self._driver.std_module(self._std_module_source(), source.parent)
        else:
            return quote([self._command(source, self._flags)])
        return quote([build, self._command(source, flags)])

    def _command(self, source: Path, flags: Command) -> Command:
        driver = self._driver.with_flags(*flags)
        if not self.links:
            return driver.check(source)
        if self._include not in source.read_text(encoding="utf-8"):
            return driver.link(source)
        # A second file shows up a definition in the header that is not inline.
        second = source.with_stem(f"{source.stem}-second")
        process.write_source(second, self._include)
        return driver.link(source, second)

    def _enter_module_folder(self) -> None:
        if self._driver.cl_style:
            raise Unable("the suite does not build modules with a cl-style driver")
        if self._driver.is_clang:
            return
        # GCC writes gcm.cache into the working folder, and moving that can change a flag's meaning.
        source = self._scratch / "test.cpp"
        process.write_source(source, "#include <ratio>\n")
        command = self._driver.command("-E", str(source))
        here = self._run(command)
        self._cwd = self._scratch
        there = self._run(command)
        _check_for_faults(here, there)
        files = [set(re.findall(r'(?m)^# 1 "(.*[^/])"', done.output)) for done in (here, there)]
        if not there.accepted or files[0] != files[1]:
            raise Unable("with GCC, modules need the paths among the flags to be absolute")

    def _std_module_source(self) -> Path:
        for relative in _STD_MODULE_SOURCES:
            if (source := self._header.parent / relative).is_file():
                return source.resolve()
        raise Unable("the library has no source for the module std beside its <ratio>")

    def _build_unit(self, unit: tuple[Command, Command]) -> Finished:
        command, self._flags = unit
        return self._run(command)

    def _require(self, finished: Finished, inability: str) -> None:
        _check_for_faults(finished)
        if not finished.accepted:
            raise Unable(inability, finished.output)

    def _run(self, command: Command) -> Finished:
        finished = process.run(command, self._driver.timeout, self._cwd)
        # Temporary names would make two runs' results differ.
        output = finished.output.replace(str(self._scratch), "<temporary>")
        if self.links:
            output = re.sub(r"(?<!\S)\S+\.o(bj)?\b", "<object>", output)
        return replace(finished, output=output)
