"""Questioning a compiler before any case relies on it. If it cannot answer, there is no verdict."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..basics.errors import NoVerdict
from ..cases.library import Library
from ..cases.model import Condition
from . import diagnostics, identity, line_markers, process
from .compilation import Compilation, Fault
from .drivers.base import Driver
from .flags import Command, quote
from .workspace import Workspace

WAY_OUT = (
    "If the library's other headers do not work on this machine, put its <ratio> in a folder of "
    "its own and give that to --include, to test it over the compiler's library"
)
_WIDTHS = {64: Condition.INTMAX_64, 128: Condition.INTMAX_128}
WRONG = 'static_assert(sizeof(char) == 2, "");'
RIGHT = 'static_assert(sizeof(char) == 1, "");'
_WARNED_OF = "[[deprecated]] int old(); int now = old();"
_QUESTIONS = "".join(f'#ifdef {m}\nratio_probe "{m}" {m} ;\n#endif\n' for m in identity.MACROS)
_IMPORT = "#pragma clang module import"
_ANSWER = re.compile(r'ratio_probe "(\w+)"(?:\s|#.*)*(\d*)')


class Preprocessed(NamedTuple):
    macros: dict[str, int]
    files: list[Path]
    imports: bool = False  # Whether the compiler took some header for a module.


class Questioner:
    """Runs small programs through a compiler, and remembers the last one for an error message."""

    def __init__(self, workspace: Workspace, scratch: Path) -> None:
        self.workspace = workspace
        self.source = scratch / f"{scratch.name}.cpp"
        self.command: Command = ()
        self.output = ""

    def preprocess(self, driver: Driver, program: str = "") -> Preprocessed | None:
        compiled = self.run(driver, driver.preprocess(self.source), program + _QUESTIONS)
        if not compiled.accepted or driver.passes_over_a_flag(compiled.output):
            return None
        macros = {name: int(value or 1) for name, value in _ANSWER.findall(compiled.output)}
        if "__cplusplus" not in macros:
            raise self.problem(
                "the compiler reports success but does not preprocess C++. Check --cxx"
            )
        files = line_markers.files_in(compiled.output)
        headers = [file for file in files if file.name != self.source.name and not file.is_dir()]
        return Preprocessed(macros, headers, imports=_IMPORT in compiled.output)

    def check(self, driver: Driver, program: str) -> Compilation:
        return self.run(driver, driver.check(self.source), program)

    def run(self, driver: Driver, command: Command, program: str) -> Compilation:
        process.write_source(self.source, program)
        self.command = command
        try:
            compiled = driver.run(command, is_probe=True)
        except Fault as fault:
            self.output = fault.output
            raise self.problem(fault.cause) from None
        self.output = compiled.output
        return compiled

    def problem(self, message: str) -> NoVerdict:
        """Returns an error that shows the last command and what it printed."""
        # Preprocessed text shares the stream with the diagnostics.
        said = re.sub(r"(?m)^(#|ratio_probe|\s*$).*\n", "", self.output)
        lines = (
            f"{message}.",
            f"Command: {quote([self.command])}",
            diagnostics.excerpt(said, "error"),
        )
        return NoVerdict("\n".join(lines).rstrip())


def accepting_what_is_right(ask: Questioner, driver: Driver) -> Driver:
    """Returns the driver to use, which compiles objects if the compiler cannot check syntax alone."""
    if not ask.check(driver, RIGHT).accepted:
        driver = replace(driver, has_syntax_only_mode=False)
        if not ask.check(driver, RIGHT).accepted:
            raise ask.problem("the compiler rejects a valid program. Check --cxx and --cxxflags")
    return driver


def locating_what_is_wrong(ask: Questioner, driver: Driver) -> Driver:
    """Checks that the compiler rejects and locates an error, and learns its word for one."""
    compiled = ask.check(driver, diagnostics.labelled_program("", [WRONG]))
    if compiled.accepted:
        raise ask.problem("the compiler accepts an ill-formed program: its exit status is 0")
    if not (word := diagnostics.severity_of(WRONG, compiled.output)):
        raise ask.problem("the compiler fails without saying where the error is")
    return replace(driver, word_for_error=word)


def reports_in_order(ask: Questioner, driver: Driver) -> bool:
    """Whether fences work: the compiler reports each error between its own, and no warning."""
    statements = [_WARNED_OF, WRONG, RIGHT]
    quiet = driver.with_flags(*driver.QUIET_FLAGS)
    output = ask.check(quiet, diagnostics.fenced_program("", statements)).output
    named = {
        n: diagnostics.labels_in(text) for n, text in diagnostics.between_fences(output).items()
    }
    return named == {0: set(), 1: {diagnostics.label(WRONG)}, 2: set()}


def integers(
    ask: Questioner, driver: Driver, library: Library
) -> tuple[Library, set[Condition]] | None:
    """Returns where intmax_t is declared and how wide it is, or None if it cannot be found."""
    widths = [(f"INTMAX_MAX >> {bits - 32} >> 30 == 1", {need}) for bits, need in _WIDTHS.items()]
    for each in library.with_each_intmax():
        for width, features in (*widths, ("INTMAX_MAX > 0", set())):
            program = f'static_assert({width} && sizeof({each.intmax_t}), "");\n'
            if ask.check(driver, includes(each.basics) + program).accepted:
                return each, features
    return None


def broken_basics(ask: Questioner, driver: Driver, library: Library, mode: str) -> NoVerdict | None:
    """Returns an error for the first header that every case needs and that does not compile."""
    for header in library.basics:
        if not ask.check(driver, includes([header])).accepted:
            return ask.problem(
                f"<{header}>, which every case needs, is missing or does not compile in {mode}. "
                f"Mend it, or check --cxx, --cxxflags and --include. {WAY_OUT}"
            )
    return None


def includes(headers: Iterable[str]) -> str:
    return "".join(f"#include <{header}>\n" for header in headers)
