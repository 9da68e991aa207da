"""The plain build, which every other kind extends."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeVar

from ...results.causes import Inability, ReasonKind
from ..configuration import Configuration
from ..flags import Command, quote
from ..once import once
from ..process import Finished, write_source
from . import precompiled

T = TypeVar("T")


class Unable(Exception):
    """The toolchain or the library cannot build this kind of program, and <ratio> is not why."""

    def __init__(self, inability: Inability, output: str = "") -> None:
        self.inability = inability
        self.output = output


class Broken(Exception):
    """A step that every case of the file needs has failed."""

    def __init__(self, finished: Finished, why: ReasonKind = ReasonKind.NONE) -> None:
        self.finished = finished
        self.why = why


class Site(NamedTuple):
    """Where programs are built."""

    configuration: Configuration
    scratch: Path  # A folder for this job alone.
    shared: Path  # A folder for all the workers on the configuration.
    isolates: bool = False  # If set, no shortcut is taken.
    purpose: str = "verdicts"  # What is learnt for another purpose cannot change a verdict.


class Build:
    """The plain build, in which a program is only checked for errors."""

    subject = ""  # What goes untested if the toolchain is unable.
    POINTS_AT_CASES = True  # Whether an error names the statement that caused it.
    PRECOMPILES = True

    def __init__(self, site: Site) -> None:
        self.site = site
        self.configuration, self.scratch = site.configuration, site.scratch
        self.driver = self.configuration.driver
        self.cwd: Path | None = None
        self.flags: Command = ()

    def plain(self) -> Build:
        """Returns a plain build of the same configuration, whatever kind this one is."""
        return Build(self.site)

    def once(self, question: object, find_out: Callable[[], T]) -> T:
        """Finds something out, unless a worker on this configuration already has."""
        return once(self.site.shared, question, find_out)

    def prepare(self) -> None:
        """Does what the first case needs to have been done. Raises Unable or Broken."""

    def check_toolchain(self) -> None:
        """After a failure, raises Unable if a correct library would have failed too."""

    def build(self, program: str, flags: Command = (), first: str = "") -> Finished:
        """Builds a program. `first` is its first lines, if they are worth precompiling."""
        flags = self.flags + flags
        if first and self.PRECOMPILES and not self.site.isolates:
            driver = self.driver.with_flags(*self.flags)
            if instead := precompiled.flags_for(first, driver, self.site.shared, self.scratch):
                flags += instead
                program = program.replace(first, "\n" * first.count("\n"), 1)
        return self.run(self.command(self._written(program), flags))

    def build_once(self, program: str, flags: Command = ()) -> Finished:
        """Builds a program, unless a worker on this configuration has already built it."""
        question = type(self).__name__, self.driver.flags, self.flags, flags, program
        return self.once(question, lambda: self.build(program, flags))

    def preprocess(self, program: str) -> Finished:
        return self.run(self.driver.preprocess(self._written(program)))

    def reproduction(self, source: Path) -> str:
        """Returns the command line with which a user can build `source` in the same way."""
        return quote([self.command(source, self.flags)])

    def command(self, source: Path, flags: Command) -> Command:
        return self.driver.with_flags(*flags).check(source)

    def run(self, command: Command) -> Finished:
        finished = self.driver.run(command, self.cwd)
        # Temporary names would make two runs' results differ.
        output = finished.output.replace(str(self.scratch), "<temporary>")
        output = output.replace(str(self.site.shared), "<temporary>")
        return replace(finished, output=output)

    def _written(self, program: str) -> Path:
        return write_source(self.scratch / "test.cpp", program)


def unless_crashed(finished: Finished) -> Finished:
    """Returns the compilation, or raises Broken if it crashed or timed out."""
    if finished.fault:
        raise Broken(finished)
    return finished


def require(finished: Finished, inability: Inability) -> None:
    """Raises Unable unless a program that should always work was accepted."""
    if not unless_crashed(finished).accepted:
        raise Unable(inability, finished.output)
