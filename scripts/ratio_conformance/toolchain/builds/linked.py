"""A build that links two files."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...cases.model import Batch, Case, Method
from ...results.causes import Inability
from ..compilation import Compilation
from ..flags import Command
from ..process import write_source
from .base import Build, Site, Unable, require

_MAIN = "int main() {}\n"


class Linked(Build):
    """Links each program with a second file, which exposes a definition that is not inline."""

    subject = "linking"
    POINTS_AT_CASES = False
    PRECOMPILES = False

    def __init__(self, site: Site, batch: Batch) -> None:
        super().__init__(site)
        configuration = site.configuration
        self.second_file = configuration.library.spell(batch.second_file)
        self.needs_cwg2387 = (
            Method.CWG2387 in batch.methods and configuration.description.edition >= "c++23"
        )

    def prepare(self) -> None:
        """Checks that the linker rejects a missing definition. Otherwise a link proves nothing."""
        if self.once("misses a definition", self._link_with_a_gap).accepted:
            raise Unable(Inability.MISS_A_DEFINITION)

    def _link_with_a_gap(self) -> Compilation:
        # With an empty cache, zig builds the C and C++ libraries for its first link.
        usual, self.driver = self.driver, replace(self.driver, timeout=10 * self.driver.timeout)
        compiled = self._link("extern int nowhere;\nint main() { return nowhere; }\n")
        self.driver = usual
        return compiled

    def check_toolchain(self, failed: Sequence[Case]) -> None:
        require(self.once("links", lambda: self._link(_MAIN, "\n")), Inability.LINK)
        if self.needs_cwg2387:
            shared = "template <class> constexpr bool v = true;\ntemplate <const bool*> int f();\n"
            definition = (
                "template <const bool*> int f() { return 0; }\ntemplate int f<&v<int>>();\n"
            )
            user = "int main() { return f<&v<int>>(); }\n"
            require(self._link(shared + user, shared + definition), Inability.CWG2387)

    def command(self, source: Path, flags: Command) -> Command:
        second = write_source(source.with_stem(f"{source.stem}-second"), self.second_file)
        return self.driver.link(source, second)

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
