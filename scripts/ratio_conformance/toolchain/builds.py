"""Building programs as a test file needs: checked, freestanding or linked."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from ..cases.model import Batch
from .configuration import Configuration
from .flags import Command, quote
from .precompiled import Precompiled
from .process import Finished, write_source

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


def require(finished: Finished, inability: str) -> None:
    if not judged(finished).accepted:
        raise Unable(inability, finished.output)


class Freestanding(Build):
    TESTS = "freestanding"

    def prepare(self) -> None:
        self.flags = self.driver.FREESTANDING_FLAGS
        program = (
            '#include <cstdint>\n#include <type_traits>\nstatic_assert(!__STDC_HOSTED__, "");\n'
        )
        require(self.build(program), "the toolchain has no working freestanding mode")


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
        require(self._link(_MAIN, "\n"), "the toolchain cannot link a program")
        if self.needs_cwg2387:
            shared = "template <class> constexpr bool v = true;\ntemplate <const bool*> int f();\n"
            definition = (
                "template <const bool*> int f() { return 0; }\ntemplate int f<&v<int>>();\n"
            )
            require(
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
