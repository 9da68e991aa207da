"""What the suite needs of a compiler driver."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from pathlib import Path
from typing import ClassVar, NamedTuple

from .. import compilation, diagnostics, process
from ..compilation import Compilation, Evidence
from ..flags import Command, Quoting
from ..workspace import Workspace


class Unit(NamedTuple):
    """A header unit, a module or a precompiled header."""

    build: Command
    import_flags: Command


@dataclass(frozen=True)
class Driver(ABC):
    cxx: Command
    flags: Command
    timeout: float
    workspace: Workspace
    linker_flags: Command = ()
    has_syntax_only_mode: bool = True
    reads_headers_as_modules: bool = False
    word_for_error: str = "error"  # A compiler may speak another language.
    empty_compilation: Command = ()  # A command that is known to work, once there is one.

    SUFFIX: ClassVar[str] = ""  # Tells this driver from another of the same compiler.
    CONFORMANCE_FLAGS: ClassVar[Command] = ()
    # No warnings, so that whatever is printed belongs to an error.
    QUIET_FLAGS: ClassVar[Command] = ("-w",)
    # To give up at the first error, where all that matters is whether there is one.
    FIRST_ERROR_FLAGS: ClassVar[Command] = ()
    FREESTANDING_FLAGS: ClassVar[Command] = ()
    NO_MODULES_FLAGS: ClassVar[Command] = ()  # To see the text of a header that is also a module.
    # The variables whose words come before and after those of the command line.
    FLAG_VARIABLES: ClassVar[tuple[str, str]] = ("", "")
    QUOTING: ClassVar[Quoting] = Quoting.GCC  # In an @file.
    KEEPS_UNITS_IN_WORKING_FOLDER: ClassVar[bool] = False

    def with_flags(self, *flags: str) -> Driver:
        return replace(self, flags=(*self.flags, *flags))

    def command(self, *arguments: str) -> Command:
        return (*self.cxx, *self.flags, *arguments)

    def run(self, command: Command, cwd: Path | None = None, is_probe: bool = False) -> Compilation:
        """Runs a command of this compiler, or raises Fault.

        With `is_probe`, it may be rejected with no error in the program: for a flag, or in linking.
        """

        def start(words: Command) -> process.Ended:
            # The variables' words are among the flags already.
            return process.run(words, self.timeout, self.workspace, cwd, unset=self.FLAG_VARIABLES)

        def names_the_program(output: str) -> bool:
            sources = (os.path.basename(word) for word in command if word.endswith(".cpp"))
            return any(name in output for name in sources) or diagnostics.has_a_marker(output)

        def still_works() -> bool:
            return not self.empty_compilation or start(self.empty_compilation).status == 0

        evidence = Evidence(self.reports_an_error, names_the_program, still_works, is_probe)
        return compilation.answer(lambda: start(command), evidence)

    def reports_an_error(self, output: str) -> bool:
        """Whether the output has an error, and not only a warning or a note, at some line."""
        return not {"error", self.word_for_error}.isdisjoint(diagnostics.severities(output))

    def preprocess(self, source: Path) -> Command:
        # The driver's family may be unknown yet, and clang-cl reads /Users/... as an option.
        path = str(source) if os.name == "nt" else f"/.{source}"
        as_text = self.NO_MODULES_FLAGS if self.reads_headers_as_modules else ()
        return self.command(*as_text, "-E", path)

    def check(self, source: Path) -> Command:
        return self.syntax_only(source) if self.has_syntax_only_mode else self.compile(source)

    def trial_of_syntax_only(self, source: Path) -> Command:
        """Returns a command that fails if the driver cannot check a program's syntax alone."""
        return self.syntax_only(source)

    def passes_over_a_flag(self, output: str) -> bool:
        """Whether the output only warns of an unknown option."""
        return False

    def treat_as_system_header(self, header: str) -> Command:
        """Flags for a header that is found through -I. Few drivers have any."""
        return ()

    def precompile(self, header: Path, output: Path) -> Unit | None:
        """The flags look for the output beside the header, with .gch after its name.

        Only for a compiler that keeps the header's pragmas. GCC forgets its diagnostic ones.
        """
        return None

    @abstractmethod
    def mode_flags(self, mode: str) -> Command:
        """The spellings to try. Only __cplusplus tells whether one of them worked."""

    @abstractmethod
    def system_include(self, folder: Path) -> Command: ...

    @abstractmethod
    def syntax_only(self, source: Path) -> Command: ...

    @abstractmethod
    def compile(self, source: Path) -> Command: ...

    @abstractmethod
    def link(self, *sources: Path) -> Command: ...

    @abstractmethod
    def header_unit(self, header: str, folder: Path) -> Unit: ...

    @abstractmethod
    def std_module(self, source: Path, folder: Path) -> Unit: ...
