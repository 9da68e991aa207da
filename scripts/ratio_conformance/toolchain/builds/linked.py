"""A build that links two files."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...cases.model import Batch, Case
from ...results.causes import Inability
from ..compilation import Compilation
from ..flags import Command
from ..process import write_source
from .base import Build, Site, Unable, require

_MAIN = '#if !__STDC_HOSTED__\nextern "C"\n#endif\nint main() {}\n'
_DEFINITION = "int ratio_defined = 1;\n"
_USE = "extern int ratio_defined;\nvolatile int ratio_copy = ratio_defined;\n"
_INCLUDE = re.compile(r"(?m)^#include <\w+>\n")
_MEMBER = re.compile(r"::(\w+)")


class Linked(Build):
    """Links each program with a second file, which exposes a definition that is not inline."""

    subject = "linking"
    POINTS_AT_CASES = False
    PRECOMPILES = False

    def __init__(self, site: Site, batch: Batch) -> None:
        super().__init__(site)
        self.batch = batch

    def prepare(self) -> None:
        """Checks that the linker wants exactly one definition. Otherwise a link proves nothing."""
        if self.once("lets a wrong program link", self._lets_a_wrong_program_link):
            raise Unable(Inability.MISS_A_DEFINITION)

    def _lets_a_wrong_program_link(self) -> bool:
        patient = Linked(self.site, self.batch)
        # With an empty cache, zig builds the C and C++ libraries for its first link.
        patient.driver = replace(self.driver, timeout=10 * self.driver.timeout)
        none, two = (_USE + _MAIN, "\n"), (_DEFINITION + _USE + _MAIN, _DEFINITION)
        return patient._link(*none).accepted or self._link(*two).accepted

    def check_toolchain(self, failed: Sequence[Case]) -> None:
        """Raises Unable unless the same program links with a right <ratio> of ours."""
        library = replace(self.configuration.library, namespace="ratio_stand_in")
        stand_in = library.spell(Path(__file__).with_name("stand_in.h").read_text(encoding="utf-8"))
        program = "\n".join([self.batch.preamble, *(case.statement.cpp for case in failed), ""])
        files = [
            library.spell(text).replace(f"#include <{library.header}>\n", stand_in)
            for text in (program, self._second_file_for(program))
        ]
        if (linked := self._link(*files)).accepted:
            return
        # The stand-in still uses the library's other headers, which may be what does not link.
        includes = "".join(_INCLUDE.findall(files[0]))
        if self._link(_MAIN, "\n").accepted:
            require(self._link(includes + _MAIN, includes), Inability.LINK_HEADERS)
        require(linked, Inability.LINK)

    def command(self, source: Path, flags: Command) -> Command:
        text = self._second_file_for(source.read_text(encoding="utf-8"))
        second = source.with_stem(f"{source.stem}-second")
        return self.driver.link(
            source, write_source(second, self.configuration.library.spell(text))
        )

    def _second_file_for(self, program: str) -> str:
        """Leaves out the instantiations for other cases, so that their defects spoil no more."""
        used = set(_MEMBER.findall(program))
        return "".join(
            line
            for line in self.batch.second_file.splitlines(keepends=True)
            if not line.startswith("template bool") or used.issuperset(_MEMBER.findall(line))
        )

    def run(self, command: Command, is_probe: bool = True) -> Compilation:
        compiled = super().run(command, is_probe)
        return compiled._replace(
            output=re.sub(r"(?<!\S)\S+\.o(bj)?\b", "<object>", compiled.output)
        )

    def _link(self, *programs: str) -> Compilation:
        sources = (
            write_source(self.scratch / f"{self.scratch.name}-{n}.cpp", text)
            for n, text in enumerate(programs)
        )
        return self.run(self.driver.link(*sources))
