"""Microsoft's cl.exe, as its documentation describes it."""

import os
from pathlib import Path
from typing import ClassVar

from ..flags import Command, Quoting
from .base import Driver, Unit


class Cl(Driver):
    CONFORMANCE_FLAGS: ClassVar[Command] = ("-nologo", "-permissive-", "-Zc:__cplusplus", "-EHsc")
    FLAG_VARIABLES = ("CL", "_CL_")
    QUOTING = Quoting.CL

    def passes_over_a_flag(self, output: str) -> bool:
        return "D9002" in output

    def mode_flags(self, mode: str) -> Command:
        return (f"-std:c++{mode[-2:]}", f"-std:c++{mode[-2:]}preview", "-std:c++latest")

    def system_include(self, folder: Path) -> Command:
        return ("-external:I", str(folder), "-external:W0")

    def syntax_only(self, source: Path) -> Command:
        return self.command("-Zs", f"-Tp{source}", *self.outputs_in(source.parent))

    def compile(self, source: Path) -> Command:
        return self.command("-c", f"-Tp{source}", *self.outputs_in(source.parent))

    def link(self, *sources: Path) -> Command:
        inputs = (f"-Tp{source}" for source in sources)
        outputs = (*self.outputs_in(sources[0].parent), f"-Fe{sources[0].with_suffix('.exe')}")
        return self.command(
            *inputs, *outputs, *(self.linker_flags and ("-link", *self.linker_flags))
        )

    def header_unit(self, header: str, folder: Path) -> Unit:
        unit = folder / f"{header}.ifc"
        export = ("-c", "-exportHeader", "-headerName:angle", header, "-ifcOutput", str(unit))
        build = self.command(*export, *self.outputs_in(folder))
        return Unit(build, ("-headerUnit:angle", f"{header}={unit}"))

    def std_module(self, source: Path, folder: Path) -> Unit:
        unit = folder / "std.ifc"
        export = ("-c", "-interface", f"-Tp{source}", "-ifcOutput", str(unit))
        return Unit(self.command(*export, *self.outputs_in(folder)), ("-reference", f"std={unit}"))

    def outputs_in(self, folder: Path) -> Command:
        """Under /Zi, jobs would otherwise share one PDB in the working folder."""
        return (f"-Fo{folder}{os.sep}", f"-Fd{folder}{os.sep}")
