"""Builds that first make a header unit or the module std."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...cases.model import Case
from ...results.causes import Inability, ReasonKind
from .. import line_markers
from ..blame import involves_ratio
from ..compilation import Compilation, Fault
from ..configuration import Configuration
from ..drivers.base import Unit
from ..flags import quote
from ..process import write_source
from .base import Build, Site, Unable, UnitRejected, require

# Where libc++, libstdc++ and MSVC STL keep the module's source, seen from <ratio>'s folder.
_STD_MODULE_SOURCES = ("../../../share/libc++/v1/std.cppm", "bits/std.cc", "../modules/std.ixx")


def std_module_source(configuration: Configuration) -> Path | None:
    sources = (configuration.header.parent / relative for relative in _STD_MODULE_SOURCES)
    return next((source.resolve() for source in sources if source.is_file()), None)


class _Imported(Build):
    PRECOMPILES = False

    def __init__(self, site: Site) -> None:
        super().__init__(site)
        self.folder = site.scratch / "unit"

    def unit(self, folder: Path) -> Unit:
        raise NotImplementedError

    def reproduction(self, source: Path) -> str:
        unit = self.unit(source.parent)
        return quote([unit.build, self.command(source, unit.import_flags)])

    def _build_unit(self, unit: Unit) -> Compilation:
        self.folder.mkdir(exist_ok=True)
        if self.driver.KEEPS_UNITS_IN_WORKING_FOLDER and not self.cwd:
            self._enter_folder()
        self.flags = unit.import_flags
        return self.run(unit.build)

    def _enter_folder(self) -> None:
        """Moves into a folder for this unit alone. Raises Unable if that changes what the flags include."""
        command = self.driver.preprocess(self._written("#include <ratio>\n"))
        here = self.run(command)
        self.cwd = self.configuration.workspace.new_working_folder()
        there = self.run(command)
        here_files, there_files = (
            [file for file in line_markers.files_in(done.output) if file.is_file()]
            for done in (here, there)
        )
        if not there.accepted or here_files != there_files:
            raise Unable(Inability.CHANGE_FOLDER)


class HeaderUnit(_Imported):
    subject = "import <ratio>"

    # GCC 11 and 12 lose this partial specialization in any header unit.
    _IDIOM = "template <class> constexpr bool is = false;\ntemplate <class T> constexpr bool is<T*> = true;\n"

    def unit(self, folder: Path) -> Unit:
        return self.driver.header_unit("ratio", folder)

    def prepare(self) -> None:
        compiled = self._build_unit(self.unit(self.folder))
        if not compiled.accepted:
            self._require_control("is<int>", Inability.HEADER_UNIT)
            raise UnitRejected(ReasonKind.NO_HEADER_UNIT, compiled.output)

    def check_toolchain(self, failed: Sequence[Case]) -> None:
        self._require_control("!is<int*>", Inability.IMPORT_SPECIALIZATIONS)

    def _require_control(self, falsehood: str, inability: Inability) -> None:
        """Raises Unable unless the compiler can import a small header of our own."""
        control = HeaderUnit(self.site)
        control.driver, control.cwd = self.driver.with_flags(f"-I{self.scratch}"), self.cwd
        write_source(self.scratch / "control.h", self._IDIOM)
        unit = control.driver.header_unit("control.h", self.scratch)
        require(control._build_unit(unit), inability)
        program = f'import <control.h>;\nstatic_assert(!({falsehood}), "");\n'
        require(control.probe(program), inability)


class StdModule(_Imported):
    subject = "import std"

    _CONTROL = (
        'module;\n#include "control.h"\n'
        "export module std;\nexport namespace std { using std::ours; }\n"
    )

    def unit(self, folder: Path) -> Unit:
        return self.driver.std_module(self._source(), folder)

    def _source(self) -> Path:
        if source := std_module_source(self.configuration):
            return source
        raise Unable(Inability.FIND_MODULE)

    def reproduction(self, source: Path) -> str:
        return super().reproduction(source) if std_module_source(self.configuration) else ""

    def prepare(self) -> None:
        self.driver = self.driver.with_flags("-w")
        # It takes seconds to build, so the first worker leaves it for the others.
        self.folder = self.site.shared / "module-std"
        failure, self.cwd = self.once("module std", lambda: (self._failure_to_build(), self.cwd))
        if failure:
            raise failure
        self.flags = self.unit(self.folder).import_flags

    def _failure_to_build(self) -> Unable | UnitRejected | None:
        try:
            self._build_module()
        except (Unable, UnitRejected) as failure:
            return failure
        return None

    def _build_module(self) -> None:
        try:
            compiled = self._build_unit(self.unit(self.folder))
        except Fault:
            # clang-cl 22 crashes after it has reported a header that is missing.
            self._require_of_library(self.run(self.driver.preprocess(self._source())))
            raise
        if not compiled.accepted and involves_ratio(compiled.output, self.configuration.header):
            self._require_control()
            raise UnitRejected(ReasonKind.NO_MODULE, compiled.output)
        self._require_of_library(compiled)

    def check_toolchain(self, failed: Sequence[Case]) -> None:
        self._require_of_library(self.probe("import std;\nstd::intmax_t imported;\n"))

    def _require_of_library(self, compiled: Compilation) -> None:
        """Raises Unable after a failure: for the library, or for a compiler that lacks modules."""
        if not compiled.accepted:
            self._require_control()
            raise Unable(Inability.MODULE, compiled.output)

    def _require_control(self) -> None:
        """Raises Unable unless the compiler can import a small module of our own.

        GCC 12, for one, builds a module and then finds none of the names that it exports.
        """
        scratch = self.scratch / f"{self.scratch.name}-control"
        scratch.mkdir(exist_ok=True)
        control = StdModule(self.site._replace(scratch=scratch))
        control.driver = self.driver
        write_source(scratch / "control.h", "namespace std { template <int> struct ours {}; }\n")
        source = write_source(scratch / "control.cpp", self._CONTROL)
        unit = control.driver.std_module(source, control.folder)
        require(control._build_unit(unit), Inability.IMPORT_MODULE)
        require(control.probe("import std;\nstd::ours<1> imported;\n"), Inability.IMPORT_MODULE)
