"""Putting one question to a compiler. Whatever keeps it from answering means no verdict."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from ..basics.errors import NoVerdict
from . import diagnostics, identity, markers, process
from .drivers import Driver
from .flags import Command, quote
from .process import Finished

_QUESTIONS = "".join(f'#ifdef {m}\nratio_probe "{m}" {m} ;\n#endif\n' for m in identity.MACROS)
_ANSWER = re.compile(r'ratio_probe "(\w+)"(?:\s|#.*)*(\d*)')


class Preprocessed(NamedTuple):
    macros: dict[str, int]
    files: list[Path]


class Questioner:
    def __init__(self, scratch: Path) -> None:
        self.source = scratch / "probe.cpp"
        self.command: Command = ()
        self.finished = Finished(0, "")

    def preprocess(self, driver: Driver, includes: str = "") -> Preprocessed | None:
        finished = self.run(driver, driver.preprocess(self.source), includes + _QUESTIONS)
        if not finished.accepted or driver.passes_over_a_flag(finished.output):
            return None
        macros = {name: int(value or 1) for name, value in _ANSWER.findall(finished.output)}
        if "__cplusplus" not in macros:
            raise self.problem(
                "the compiler reports success but does not preprocess C++. Check --cxx"
            )
        files = markers.files_in(finished.output)
        return Preprocessed(macros, [file for file in files if file.name != self.source.name])

    def check(self, driver: Driver, program: str) -> Finished:
        return self.run(driver, driver.check(self.source), program)

    def run(self, driver: Driver, command: Command, program: str) -> Finished:
        process.write_source(self.source, program)
        self.command, self.finished = command, driver.run(command)
        if self.finished.fault:
            raise self.problem(self.finished.fault)
        return self.finished

    def problem(self, message: str) -> NoVerdict:
        """An error that shows the last command and what it printed."""
        # Preprocessed text shares the stream with the diagnostics.
        said = re.sub(r"(?m)^(#|ratio_probe|\s*$).*\n", "", self.finished.output)
        lines = (
            f"{message}.",
            f"Command: {quote([self.command])}",
            diagnostics.excerpt(said, "error"),
        )
        return NoVerdict("\n".join(lines).rstrip())
