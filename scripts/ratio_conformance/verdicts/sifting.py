"""Finding out which statements the compiler accepts, with many statements in one compilation.

Each answer must be the one that compiling the statement alone would give. docs/architecture.md
explains why it is, and shows a fenced program.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Union

from ..results.causes import ReasonKind
from ..toolchain import diagnostics
from ..toolchain.builds.base import Build
from ..toolchain.compilation import ACCEPTED, Compilation, Fault
from ..toolchain.flags import Command
from . import tally
from .witnesses import Witnesses

MAX_TIME_OUTS_PER_FILE = 3

_USUAL_START = re.compile(
    r"(#undef NDEBUG\n#define NDEBUG\n\n)?(#include <cstdint>\n)?#include <ratio>\n"
)
_DIRECTIVES = re.compile(
    r"(?:(?:#include <.*|#define .*|#undef .*|//.*|)\n)*#include <ratio>\n(?:#include <.*\n)*"
)

_Found = dict[str, Union[Compilation, Fault]]


class Sifted:
    """The compiler's answer for each statement. Asking for one that met a fault raises that."""

    def __init__(self, found: _Found) -> None:
        self._found = found

    def __getitem__(self, statement: str) -> Compilation:
        found = self._found[statement]
        if isinstance(found, Fault):
            raise found.with_traceback(None)
        return found


class PreambleRejected(Exception):
    """The file does not compile even without its statements."""

    def __init__(self, compilation: Compilation) -> None:
        self.compilation = compilation


class Sifter:
    """Sorts statements into accepted and rejected, below one preamble and in one kind of build."""

    def __init__(self, build: Build, preamble: str) -> None:
        self.build = build
        self.spell = build.configuration.library.spell
        self.standard_preamble = preamble
        self.preamble = self.spell(preamble)
        start = _USUAL_START.match(preamble)
        self._precompilable = self.spell(start[0]) if start else ""
        site = build.site
        directives = None if site.isolates else _DIRECTIVES.match(preamble)
        self._first_directives = (
            self.spell(re.sub(r"(?m)^(//.*)?\n", "", directives[0])) if directives else ""
        )
        self._witnesses = Witnesses(site.shared / f"witnesses-{site.purpose}")
        self._a_start_fails = site.shared / f"a-start-fails-{site.purpose}"
        self._accepted_programs: list[list[str]] = []
        self._time_outs: list[Fault] = []

    def with_preamble(self, preamble: str) -> Sifter:
        return Sifter(self.build, preamble)

    def sift(self, statements: Iterable[str], likely_accepted: bool) -> Sifted:
        """Returns an answer for each statement. `likely_accepted` only chooses the quicker way."""
        spelled = {statement: self.spell(statement) for statement in statements}
        pending = list(dict.fromkeys(spelled.values()))
        if self.build.site.isolates:
            found = self._each_alone(pending)
        elif likely_accepted:
            found = self._mostly_accepted(pending)
        else:
            found = self._mostly_rejected(pending)
        return Sifted({statement: found[text] for statement, text in spelled.items()})

    def _mostly_accepted(self, pending: list[str]) -> _Found:
        """Compiles the statements as one program. If that fails, finds the rejected ones."""
        if len(pending) < 2:
            return self._each_alone(pending)
        if self._are_seen_to_compile(pending):
            return dict.fromkeys(pending, ACCEPTED)
        if not self.build.POINTS_AT_CASES:
            return self._sift_by_linking(pending)
        found = self._fenced_round(pending)
        if found is None or not self._need_no_neighbour(found):
            return self._each_alone(pending)
        rest = [statement for statement in pending if statement not in found]
        # If rejections hide each other, each takes a round. Halving keeps those rounds small.
        are_few = len(found) < 2 + len(pending) / 50
        for part in (rest[: len(rest) // 2], rest[len(rest) // 2 :]) if are_few else (rest,):
            found |= self._mostly_accepted(part)
        return found

    def _sift_by_linking(self, pending: list[str]) -> _Found:
        """Finds the statements that do not link, in a program that has failed to.

        A linker names no statement. So those that do not even compile are found first, and if the
        rest still fail, each is linked alone.
        """
        compiled = Sifter(self.build.plain(), self.standard_preamble)._mostly_accepted(pending)
        rest = [statement for statement in pending if compiled[statement] == ACCEPTED]
        if 1 < len(rest) < len(pending) and self._are_seen_to_compile(rest):
            return compiled
        return compiled | self._each_alone(rest)

    def _need_no_neighbour(self, found: _Found) -> bool:
        """Whether each of these rejections happens without the statements that came before it.

        They are compiled again in reverse order and without the accepted statements. A statement
        that was rejected only because of an earlier one is then accepted.
        """
        if not all(map(_is_rejection, found.values())):
            return False
        again = self._fenced_round(list(found)[::-1]) if len(found) > 1 else None
        doubtful = [each for each in found if not _is_rejection((again or {}).get(each, ACCEPTED))]
        return all(_is_rejection(self._alone(each)) for each in doubtful)

    def is_diagnosed(self, statement: str) -> bool:
        """Whether the statement, compiled alone, draws an error or a warning."""
        text = self.spell(statement)
        return diagnostics.label(text) in self._compile_together([text]).output

    def conflict(self, statements: list[str]) -> tuple[list[str], Compilation] | None:
        """Returns a few of the statements that fail together, though each compiles alone."""
        spelled = {self.spell(statement): statement for statement in statements}
        rest = list(spelled)
        needed: list[str] = []
        if len(rest) < 2 or self._are_accepted(rest):
            return None
        while len(needed) < 2 or (rest and self._are_accepted(needed)):
            low, high = 0, len(rest) - 1  # Search for the first one that makes it fail.
            while low < high:
                middle = (low + high) // 2
                fits = self._are_accepted(rest[: middle + 1] + needed)
                low, high = (middle + 1, high) if fits else (low, middle)
            if not rest:
                return None
            rest, needed = rest[:low], [rest[low], *needed]
        together = self._compile_together(needed)
        return None if together.accepted else ([spelled[text] for text in needed], together)

    def _mostly_rejected(self, pending: list[str]) -> _Found:
        """Settles statements in fenced rounds while that pays, then compiles the rest alone."""
        found: _Found = {}
        size = len(pending)
        while len(pending) > 1 and (more := self._fenced_round(pending[:size])) is not None:
            is_first, settled_several = not found, len(more) > 1
            found |= more
            pending = [statement for statement in pending if statement not in more]
            may_be_accepted = len(pending) > 1 and (is_first or not settled_several)
            if may_be_accepted and self._are_seen_to_compile(pending):
                return found | dict.fromkeys(pending, ACCEPTED)
            if not settled_several and size > len(pending):
                break
            # Rejections that hide each other come a few to a round, however many are offered.
            size = 4 * len(more) if settled_several else len(pending) + 1
        return found | self._each_alone(pending)

    def _fenced_round(self, pending: list[str]) -> _Found | None:
        """Returns the statements that one fenced program settles, or None if it cannot be read.

        A statement that draws no error is not settled. A compiler reports a failed specialization
        only once, so an earlier statement may have drawn its error.
        """
        if not (self.build.POINTS_AT_CASES and self.build.configuration.reports_in_order):
            return None
        self.check_preamble()
        program = diagnostics.fenced_program(self.preamble, pending)
        try:
            output = self.compile(program, self.build.driver.QUIET_FLAGS).output
        except Fault:
            return None  # Compiling each statement alone narrows the fault down.
        if not (said := diagnostics.between_fences(output)):
            return None
        return {
            pending[n]: self._confirmed(pending[n], text)
            for n, text in said.items()
            if diagnostics.label(pending[n]) in text and self.build.driver.reports_an_error(text)
        }

    def _confirmed(self, statement: str, said: str) -> Compilation | Fault:
        """Returns the answer for a statement that an error between its fences names.

        The statement is compiled alone if that output names another statement too, or points at a
        line of the library that has no witness yet.
        """
        if len(diagnostics.labels_in(said)) > 1:
            return self._alone(statement)
        places = diagnostics.places_in(said)
        if not self._witnesses.has_all(places or ["none"]):
            alone = self._alone(statement)
            if isinstance(alone, Fault) or alone.accepted:
                return alone
            self._witnesses.add(diagnostics.places_in(alone.output) if places else ["none"])
        return Compilation(accepted=False, output=said)

    def _each_alone(self, statements: list[str]) -> _Found:
        return {statement: self._alone(statement) for statement in statements}

    def _alone(self, statement: str) -> Compilation | Fault:
        """Compiles one statement by itself. It is rejected only if the error names it."""
        tally.count_one(self.build.site.shared)
        try:
            alone = self._compile_together([statement])
        except Fault as fault:
            return fault
        if alone.accepted:
            return ACCEPTED
        self.check_preamble()
        if self.build.POINTS_AT_CASES and diagnostics.label(statement) not in alone.output:
            return Fault("", alone.output, ReasonKind.NOT_POINTED_AT)
        return alone

    def _are_seen_to_compile(self, statements: list[str]) -> bool:
        """Like _are_accepted, for a caller that otherwise goes on with fewer statements."""
        try:
            return self._are_accepted(statements)
        except Fault:
            return False

    def _are_accepted(self, statements: list[str]) -> bool:
        """Whether the statements compile as one program."""
        if statements in self._accepted_programs:
            return True
        return self._compile_together(statements, self.build.driver.FIRST_ERROR_FLAGS).accepted

    def _compile_together(self, statements: list[str], flags: Command = ()) -> Compilation:
        together = self.compile(diagnostics.labelled_program(self.preamble, statements), flags)
        if together.accepted:
            self._accepted_programs.append(statements)
        return together

    def check_preamble(self) -> None:
        """Raises PreambleRejected if the file fails even without its cases."""
        if self._accepted_programs or (preamble := self._compile_together([])).accepted:
            return
        if self._first_directives and not self._compile_start().accepted:
            self._a_start_fails.touch()
        raise PreambleRejected(preamble)

    def check_start(self) -> None:
        """Raises PreambleRejected if the directives at the top of the file fail by themselves.

        No later line can mend them, so the answer is shared by all files that start alike. The
        question is asked only after it has paid off for some file.
        """
        is_worth_asking = self._first_directives and self._a_start_fails.exists()
        if is_worth_asking and not (start := self._compile_start()).accepted:
            raise PreambleRejected(start)

    def _compile_start(self) -> Compilation:
        return self.build.plain().build_once(
            diagnostics.labelled_program(self._first_directives, []), self.build.flags
        )

    def compile(self, program: str, flags: Command = ()) -> Compilation:
        """Builds a program, unless this file has already timed out too often."""
        if len(self._time_outs) >= MAX_TIME_OUTS_PER_FILE:
            raise Fault(f"not tried, as earlier in the file {self._time_outs[0].cause}")
        try:
            return self.build.build(program, flags, self._precompilable)
        except Fault as fault:
            if fault.timed_out:
                self._time_outs.append(fault)
            raise


def _is_rejection(found: Compilation | Fault) -> bool:
    return isinstance(found, Compilation) and not found.accepted
