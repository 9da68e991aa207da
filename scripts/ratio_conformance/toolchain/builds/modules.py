"""Builds that first make a header unit or the module std."""

from __future__ import annotations

import contextlib
from pathlib import Path

from ...results.causes import Inability, Why
from .. import line_markers
from ..configuration import Configuration
from ..diagnostics import implicates_ratio
from ..drivers.base import Unit
from ..flags import quote
from ..process import Finished, write_source
from .base import Broken, Build, Unable, judged, require

# Where libc++, libstdc++ and MSVC STL keep the module's source, seen from <ratio>'s folder.
_STD_MODULE_SOURCES = ("../../../share/libc++/v1/std.cppm", "bits/std.cc", "../modules/std.ixx")


class _Imported(Build):
    PRECOMPILES = False

    def __init__(
        self, configuration: Configuration, scratch: Path, shared: Path | None = None
    ) -> None:
        super().__init__(configuration, scratch, shared)
        self.folder = scratch / "unit"

    def unit(self, folder: Path) -> Unit:
        raise NotImplementedError

    def reproduction(self, source: Path) -> str:
        unit = self.unit(source.parent)
        return quote([unit.build, self.command(source, unit.import_flags)])

    def _build_unit(self, unit: Unit) -> Finished:
        self.folder.mkdir(exist_ok=True)
        if self.driver.KEEPS_UNITS_IN_WORKING_FOLDER and not self.cwd:
            self._enter_folder()
        self.flags = unit.import_flags
        return judged(self.run(unit.build))

    def _enter_folder(self) -> None:
        """Moving the working folder can change a flag's meaning."""
        command = self.driver.command("-E", str(self._written("#include <ratio>\n")))
        here = judged(self.run(command))
        self.cwd = self.folder
        there = judged(self.run(command))
        here_files, there_files = (
            [file for file in line_markers.files_in(done.output) if file.is_file()]
            for done in (here, there)
        )
        if not there.accepted or here_files != there_files:
            raise Unable(Inability.CHANGE_FOLDER)


class HeaderUnit(_Imported):
    tests = "import <ratio>"

    # GCC 11 and 12 lose this partial specialization in any header unit.
    _IDIOM = "template <class> constexpr bool is = false;\ntemplate <class T> constexpr bool is<T*> = true;\n"

    def unit(self, folder: Path) -> Unit:
        return self.driver.header_unit("ratio", folder)

    def prepare(self) -> None:
        finished = self._build_unit(self.unit(self.folder))
        if not finished.accepted:
            self._require_control("is<int>", Inability.HEADER_UNIT)
            raise Broken(finished, Why.NO_HEADER_UNIT)

    def excuse(self) -> None:
        self._require_control("!is<int*>", Inability.IMPORT_SPECIALIZATIONS)

    def _require_control(self, falsehood: str, inability: Inability) -> None:
        """A header of our own, as no other standard header need be importable."""
        control = HeaderUnit(self.configuration, self.scratch)
        control.driver, control.cwd = self.driver.with_flags(f"-I{self.scratch}"), self.cwd
        write_source(self.scratch / "control.h", self._IDIOM)
        unit = control.driver.header_unit("control.h", self.scratch)
        require(control._build_unit(unit), inability)
        program = f'import <control.h>;\nstatic_assert(!({falsehood}), "");\n'
        require(control.build(program), inability)


class StdModule(_Imported):
    tests = "import std"

    def unit(self, folder: Path) -> Unit:
        return self.driver.std_module(self._source(), folder)

    def _source(self) -> Path:
        for relative in _STD_MODULE_SOURCES:
            if (source := self.configuration.header.parent / relative).is_file():
                return source.resolve()
        raise Unable(Inability.FIND_MODULE)

    def prepare(self) -> None:
        self.driver = self.driver.with_flags("-w")
        kept = self.shared and self.shared / "module-std"
        if not kept or not kept.exists():
            self._build_module()
        if kept:  # It takes seconds to build, so the first worker leaves it for the others.
            with contextlib.suppress(OSError):
                self.folder.rename(kept)
            self.folder = kept if kept.exists() else self.folder
        self.flags = self.unit(self.folder).import_flags
        self.cwd = self.folder if self.driver.KEEPS_UNITS_IN_WORKING_FOLDER else None

    def _build_module(self) -> None:
        try:
            finished = self._build_unit(self.unit(self.folder))
        except Broken:
            # clang-cl 22 crashes after it has reported a header that is missing.
            require(self.run(self.driver.preprocess(self._source())), Inability.MODULE)
            raise
        if not finished.accepted and implicates_ratio(finished.output, self.configuration.header):
            raise Broken(finished, Why.NO_MODULE)
        require(finished, Inability.MODULE)

    def excuse(self) -> None:
        # GCC 12 builds the module, and then finds none of the names that it exports.
        require(self.build("import std;\nstd::intmax_t imported;\n"), Inability.MODULE)
