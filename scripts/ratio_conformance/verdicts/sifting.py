"""Finding out which statements the compiler accepts, with many statements in one compilation.

In this file PASS means that a statement is accepted, and FAIL that it is rejected. Each answer must
be the one that compiling the statement alone would give. docs/architecture.md explains why it is,
and shows a fenced program.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NoReturn

from ..results.case_result import Outcome
from ..results.causes import Reason, ReasonKind
from ..toolchain import diagnostics
from ..toolchain.builds.base import Build
from ..toolchain.flags import Command
from ..toolchain.process import Finished
from . import tally
from .verdict import PASS, Settled, Verdict, error, rejection
from .witnesses import Witnesses

MAX_TIME_OUTS_PER_FILE = 3

_USUAL_START = re.compile(
    r"(#undef NDEBUG\n#define NDEBUG\n\n)?(#include <cstdint>\n)?#include <ratio>\n"
)
_DIRECTIVES = re.compile(
    r"(?:(?:#include <.*|#define .*|#undef .*|//.*|)\n)*#include <ratio>\n(?:#include <.*\n)*"
)
_INCLUDE = re.compile(r"^#include <([\w.]+)>$", re.MULTILINE)


class Sifter:
    """Sorts statements into accepted and rejected, below one preamble and in one kind of build."""

    def __init__(self, build: Build, preamble: str) -> None:
        self.build = build
        self.spell = build.configuration.library.spell
        self.standard_preamble = preamble
        self.preamble = self.spell(preamble)
        self._precompilable = (
            self.spell(start[0]) if (start := _USUAL_START.match(preamble)) else ""
        )
        directives = _DIRECTIVES.match(preamble) if not build.site.isolates else None
        self._first_directives = (
            self.spell(re.sub(r"(?m)^(//.*)?\n", "", directives[0])) if directives else ""
        )
        self._witnesses = Witnesses(build.site.shared / f"witnesses-{build.site.purpose}")
        self._a_start_fails = build.site.shared / f"a-start-fails-{build.site.purpose}"
        self._accepted_programs: list[list[str]] = []
        self._time_outs: list[Finished] = []

    def with_preamble(self, preamble: str) -> Sifter:
        return Sifter(self.build, preamble)

    def sift(self, statements: Iterable[str], likely_accepted: bool) -> dict[str, Verdict]:
        """Returns a verdict for each statement. `likely_accepted` only chooses the quicker way."""
        spelled = {statement: self.spell(statement) for statement in statements}
        pending = list(dict.fromkeys(spelled.values()))
        if self.build.site.isolates:
            found = self._each_alone(pending)
        elif likely_accepted:
            found = self._mostly_accepted(pending)
        else:
            found = self._mostly_rejected(pending)
        return {statement: found[text] for statement, text in spelled.items()}

    def _mostly_accepted(self, pending: list[str]) -> dict[str, Verdict]:
        """Compiles the statements as one program. If that fails, finds the rejected ones."""
        if len(pending) < 2:
            return self._each_alone(pending)
        if self._are_accepted(pending):
            return dict.fromkeys(pending, PASS)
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

    def _sift_by_linking(self, pending: list[str]) -> dict[str, Verdict]:
        """Finds the statements that do not link, in a program that has failed to.

        A linker names no statement. So those that do not even compile are found first, and if the
        rest still fail, each is linked alone.
        """
        unlinked = Sifter(self.build.plain(), self.standard_preamble)
        compiled = unlinked._mostly_accepted(pending)
        rest = [statement for statement in pending if compiled[statement] is PASS]
        if 1 < len(rest) < len(pending) and self._are_accepted(rest):
            return compiled
        return compiled | self._each_alone(rest)

    def _need_no_neighbour(self, found: dict[str, Verdict]) -> bool:
        """Whether each of these rejections happens without the statements that came before it.

        They are compiled again in reverse order and without the accepted statements. A statement
        that was rejected only because of an earlier one is then accepted.
        """
        if any(verdict is PASS for verdict in found.values()):
            return False
        again = self._fenced_round(list(found)[::-1]) if len(found) > 1 else None
        doubtful = [each for each in found if (again or {}).get(each, PASS) is PASS]
        return all(self._alone(each)[0] is not PASS for each in doubtful)

    def is_diagnosed(self, statement: str) -> bool:
        """Whether the statement, compiled alone, draws an error or a warning."""
        text = self.spell(statement)
        return diagnostics.label(text) in self._compile_together([text]).output

    def conflict(self, statements: list[str]) -> tuple[list[str], Verdict] | None:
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
        finished = self._compile_together(needed)
        if finished.accepted or finished.fault:
            return None
        return [spelled[text] for text in needed], rejection(finished.output, "error")

    def _mostly_rejected(self, pending: list[str]) -> dict[str, Verdict]:
        """Settles statements in fenced rounds while that pays, then compiles the rest alone."""
        found: dict[str, Verdict] = {}
        size = len(pending)
        while len(pending) > 1 and (more := self._fenced_round(pending[:size])) is not None:
            is_first, settled_several = not found, len(more) > 1
            found |= more
            pending = [statement for statement in pending if statement not in more]
            if (
                len(pending) > 1
                and (is_first or not settled_several)
                and self._are_accepted(pending)
            ):
                return found | dict.fromkeys(pending, PASS)
            if not settled_several and size > len(pending):
                break
            # Rejections that hide each other come a few to a round, however many are offered.
            size = 4 * len(more) if settled_several else len(pending) + 1
        return found | self._each_alone(pending)

    def _fenced_round(self, pending: list[str]) -> dict[str, Verdict] | None:
        """Returns the statements that one fenced program settles, or None if it cannot be read.

        A statement that draws no error is not settled. A compiler reports a failed specialization
        only once, so an earlier statement may have drawn its error.
        """
        if not (self.build.POINTS_AT_CASES and self.build.configuration.reports_in_order):
            return None
        self.check_preamble()
        program = diagnostics.fenced_program(self.preamble, pending)
        finished = self.compile(program, self.build.driver.QUIET_FLAGS)
        said = diagnostics.between_fences(finished.output)
        if finished.fault or not said:
            return None
        return {
            pending[n]: self._confirmed(pending[n], text)
            for n, text in said.items()
            if diagnostics.label(pending[n]) in text
        }

    def _confirmed(self, statement: str, said: str) -> Verdict:
        """Returns the verdict for a statement that the output between its fences names.

        The statement is compiled alone if that output names another statement too, or points at a
        line of the library that has no witness yet.
        """
        if len(diagnostics.labels_in(said)) > 1:
            return self._alone(statement)[0]
        places = diagnostics.places_in(said)
        if not self._witnesses.has_all(places or ["none"]):
            verdict, output = self._alone(statement)
            if verdict.outcome is not Outcome.FAIL:
                return verdict
            self._witnesses.add(diagnostics.places_in(output) if places else ["none"])
        return rejection(said)

    def _each_alone(self, statements: list[str]) -> dict[str, Verdict]:
        return {statement: self._alone(statement)[0] for statement in statements}

    def _alone(self, statement: str) -> tuple[Verdict, str]:
        """Compiles one statement by itself, and returns its verdict and any errors."""
        tally.count_one(self.build.site.shared)
        finished = self._compile_together([statement])
        label = diagnostics.label(statement)
        if finished.accepted:
            return PASS, ""
        if finished.fault:
            return error(finished), ""
        self.check_preamble()
        if self.build.POINTS_AT_CASES and label not in finished.output:
            return error(finished, ReasonKind.NOT_POINTED_AT), ""
        return rejection(finished.output, label), finished.output

    def _are_accepted(self, statements: list[str]) -> bool:
        """Whether the statements compile as one program."""
        if statements in self._accepted_programs:
            return True
        return self._compile_together(statements, self.build.driver.FIRST_ERROR_FLAGS).accepted

    def _compile_together(self, statements: list[str], flags: Command = ()) -> Finished:
        finished = self.compile(diagnostics.labelled_program(self.preamble, statements), flags)
        if finished.accepted:
            self._accepted_programs.append(statements)
        return finished

    def check_preamble(self) -> None:
        """Raises Settled if the file fails even without its cases."""
        if self._accepted_programs or (finished := self._compile_together([])).accepted:
            return
        if not finished.fault and self._first_directives and not self._compile_start().accepted:
            self._a_start_fails.touch()
        self._settle(finished)

    def check_start(self) -> None:
        """Raises Settled if the directives at the top of the file fail by themselves.

        No later line can mend them, so the answer is shared by all files that start alike. The
        question is asked only after it has paid off for some file.
        """
        is_worth_asking = self._first_directives and self._a_start_fails.exists()
        if is_worth_asking and not (finished := self._compile_start()).accepted:
            self._settle(finished)

    def _compile_start(self) -> Finished:
        return self.build.plain().build_once(
            diagnostics.labelled_program(self._first_directives, []), self.build.flags
        )

    def _settle(self, finished: Finished) -> NoReturn:
        """Raises Settled for a file that fails without its cases, unless another header is why."""
        if finished.fault:
            raise Settled(error(finished))
        plain = self.build.plain()
        for header in _INCLUDE.findall(self.preamble):
            if header == self.build.configuration.library.header:
                continue
            alone = plain.build_once(f"#include <{header}>\n")
            if alone.fault:
                raise Settled(error(alone))
            if not alone.accepted:
                lack, said = (
                    Reason(ReasonKind.LACKS_HEADER, header),
                    diagnostics.excerpt(alone.output),
                )
                raise Settled(Verdict(Outcome.UNSUPPORTED, lack, said))
        raise Settled(rejection(finished.output)._replace(reason=Reason(ReasonKind.FILE_REJECTED)))

    def compile(self, program: str, flags: Command = ()) -> Finished:
        """Builds a program, unless this file has already timed out too often."""
        if len(self._time_outs) >= MAX_TIME_OUTS_PER_FILE:
            return Finished(-1, "", f"not tried, as earlier in the file {self._time_outs[0].fault}")
        finished = self.build.build(program, flags, self._precompilable)
        if finished.timed_out:
            self._time_outs.append(finished)
        return finished
