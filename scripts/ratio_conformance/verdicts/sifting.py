"""Which statements a compiler accepts, many to a compilation. docs/architecture.md has the proof.

Here a pass means accepted and a failure rejected, each as if the statement had stood alone.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NoReturn

from ..results.case_result import Outcome
from ..results.causes import Reason, Why
from ..toolchain import diagnostics
from ..toolchain.builds.base import Build
from ..toolchain.flags import Command
from ..toolchain.process import Finished
from .verdict import PASS, Settled, Verdict, error, rejection

MAX_TIME_OUTS_PER_FILE = 3

_USUAL_START = re.compile(
    r"(#undef NDEBUG\n#define NDEBUG\n\n)?(#include <cstdint>\n)?#include <ratio>\n"
)
_DIRECTIVES = re.compile(
    r"(?:(?:#include <.*|#define .*|#undef .*|//.*|)\n)*#include <ratio>\n(?:#include <.*\n)*"
)
_A_START_FAILS = "the first directives of some file fail"
_INCLUDE = re.compile(r"^#include <([\w.]+)>$", re.MULTILINE)


@dataclass(frozen=True)
class Witnesses:
    """The library's lines that have been seen to reject a statement compiled alone.

    A file stands for each, so that the workers on one configuration share them.
    """

    folder: Path
    isolate: bool = False  # Take no witness's word: compile every statement alone.
    _seen: set[object] = field(default_factory=set)

    def vouch_for(self, lines: Iterable[object]) -> bool:
        unseen = set(lines) - self._seen
        self._seen.update(line for line in unseen if self._file(line).exists())
        return unseen <= self._seen

    def add(self, lines: Iterable[object]) -> None:
        for line in lines:
            self._file(line).touch()

    def count_one_alone(self) -> None:
        with (self.folder / "alone").open("ab") as tally:
            tally.write(b".")

    def compiled_alone(self) -> int:
        try:
            return (self.folder / "alone").stat().st_size
        except OSError:
            return 0

    def _file(self, line: object) -> Path:
        return self.folder / hashlib.sha256(ascii(line).encode()).hexdigest()[:20]


class Sifter:
    def __init__(self, build: Build, preamble: str, witnesses: Witnesses) -> None:
        self.build = build
        self.spell = build.configuration.library.spell
        self.standard_preamble = preamble
        self.preamble = self.spell(preamble)
        self._first = self.spell(start[0]) if (start := _USUAL_START.match(preamble)) else ""
        directives = _DIRECTIVES.match(preamble) if not witnesses.isolate else None
        self._start = self.spell(re.sub(r"(?m)^(//.*)?\n", "", directives[0])) if directives else ""
        self.witnesses = witnesses
        self._accepted_programs: list[list[str]] = []
        self._time_outs: list[Finished] = []

    def with_preamble(self, preamble: str) -> Sifter:
        return Sifter(self.build, preamble, self.witnesses)

    def sift(self, statements: Iterable[str], likely_accepted: bool) -> dict[str, Verdict]:
        spelled = {statement: self.spell(statement) for statement in statements}
        pending = list(dict.fromkeys(spelled.values()))
        if self.witnesses.isolate:
            found = self._each_alone(pending)
        elif likely_accepted:
            found = self._mostly_accepted(pending)
        else:
            found = self._mostly_rejected(pending)
        return {statement: found[text] for statement, text in spelled.items()}

    def _mostly_accepted(self, pending: list[str]) -> dict[str, Verdict]:
        if len(pending) < 2:
            return self._each_alone(pending)
        if self._accepted(pending):
            return dict.fromkeys(pending, PASS)
        if not self.build.POINTS_AT_CASES:
            return self._not_linking(pending)
        found = self._rejections(pending)
        if found is None or not self._stand_alone(found):
            return self._each_alone(pending)
        rest = [statement for statement in pending if statement not in found]
        # Rejections that hide each other would take a round each; halving sheds the rest.
        hidden = len(found) < 2 + len(pending) / 50
        for part in (rest[: len(rest) // 2], rest[len(rest) // 2 :]) if hidden else (rest,):
            found |= self._mostly_accepted(part)
        return found

    def _not_linking(self, pending: list[str]) -> dict[str, Verdict]:
        """A linker names no statement. But one that does not compile cannot link either."""
        checked = Build(self.build.configuration, self.build.scratch, self.build.shared)
        compiled = Sifter(checked, self.standard_preamble, self.witnesses)._mostly_accepted(pending)
        rest = [statement for statement in pending if compiled[statement] is PASS]
        if 1 < len(rest) < len(pending) and self._accepted(rest):
            return compiled
        return compiled | self._each_alone(rest)

    def _stand_alone(self, found: dict[str, Verdict]) -> bool:
        """Whether no rejection needs a neighbour, though its lines reject others on their own.

        In reverse order and without the rest, such a one would have lost its neighbour.
        """
        if any(verdict is PASS for verdict in found.values()):
            return False
        again = self._rejections(list(found)[::-1]) if len(found) > 1 else None
        doubtful = [each for each in found if (again or {}).get(each, PASS) is PASS]
        return all(self._alone(each)[0] is not PASS for each in doubtful)

    def is_diagnosed(self, statement: str) -> bool:
        text = self.spell(statement)
        return diagnostics.label(text) in self._compile_together([text]).output

    def conflict(self, statements: list[str]) -> tuple[list[str], Verdict] | None:
        """Of statements that compile alone, a few that do not compile together."""
        spelled = {self.spell(statement): statement for statement in statements}
        rest = list(spelled)
        needed: list[str] = []
        if len(rest) < 2 or self._accepted(rest):
            return None
        while len(needed) < 2 or (rest and self._accepted(needed)):
            low, high = 0, len(rest) - 1  # The first with which it fails.
            while low < high:
                middle = (low + high) // 2
                fits = self._accepted(rest[: middle + 1] + needed)
                low, high = (middle + 1, high) if fits else (low, middle)
            if not rest:
                return None
            rest, needed = rest[:low], [rest[low], *needed]
        finished = self._compile_together(needed)
        if finished.accepted or finished.fault:
            return None
        return [spelled[text] for text in needed], rejection(finished.output, "error")

    def _mostly_rejected(self, pending: list[str]) -> dict[str, Verdict]:
        found: dict[str, Verdict] = {}
        size = len(pending)
        while len(pending) > 1 and (more := self._rejections(pending[:size])) is not None:
            is_first, worth_it = not found, len(more) > 1
            found |= more
            pending = [statement for statement in pending if statement not in more]
            if len(pending) > 1 and (is_first or not worth_it) and self._accepted(pending):
                return found | dict.fromkeys(pending, PASS)
            if not worth_it and size > len(pending):
                break
            # Rejections that hide each other come a few to a round, however many are offered.
            size = 4 * len(more) if worth_it else len(pending) + 1
        return found | self._each_alone(pending)

    def _rejections(self, pending: list[str]) -> dict[str, Verdict] | None:
        """Those that one compilation settles; None if it cannot be read.

        Silence proves nothing, as a failed specialization is reported only the first time.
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
            pending[n]: self._rejected(pending[n], text)
            for n, text in said.items()
            if diagnostics.label(pending[n]) in text
        }

    def _rejected(self, statement: str, said: str) -> Verdict:
        """`said` names the statement, between its fences. A neighbour might still be the cause."""
        if len(diagnostics.labels_in(said)) > 1:
            return self._alone(statement)[0]
        places = diagnostics.places_in(said)
        if not self.witnesses.vouch_for(places or ["none"]):
            verdict, output = self._alone(statement)
            if verdict.outcome is not Outcome.FAIL:
                return verdict
            self.witnesses.add(diagnostics.places_in(output) if places else ["none"])
        return rejection(said)

    def _each_alone(self, statements: list[str]) -> dict[str, Verdict]:
        return {statement: self._alone(statement)[0] for statement in statements}

    def _alone(self, statement: str) -> tuple[Verdict, str]:
        self.witnesses.count_one_alone()
        finished = self._compile_together([statement])
        label = diagnostics.label(statement)
        if finished.accepted:
            return PASS, ""
        if finished.fault:
            return error(finished), ""
        self.check_preamble()
        if self.build.POINTS_AT_CASES and label not in finished.output:
            return error(finished, Why.NOT_POINTED_AT), ""
        return rejection(finished.output, label), finished.output

    def _accepted(self, statements: list[str]) -> bool:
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
        if not finished.fault and self._start and not self._compile_start().accepted:
            self.witnesses.add([_A_START_FAILS])
        self._settle(finished)

    def check_start(self) -> None:
        """Raises Settled if the file's first directives fail, once some file's have been seen to.

        Nothing that follows can mend them. So a header that does not compile is found out once for
        each way of including it, and not again in every file.
        """
        is_worth_asking = self._start and self.witnesses.vouch_for([_A_START_FAILS])
        if is_worth_asking and not (finished := self._compile_start()).accepted:
            self._settle(finished)

    def _compile_start(self) -> Finished:
        plain = Build(self.build.configuration, self.build.scratch, self.build.shared)
        return plain.build_once(diagnostics.labelled_program(self._start, []), self.build.flags)

    def _settle(self, finished: Finished) -> NoReturn:
        """Raises Settled for a file that fails without its cases, unless another header is why."""
        if finished.fault:
            raise Settled(error(finished))
        plain = Build(self.build.configuration, self.build.scratch, self.build.shared)
        for header in _INCLUDE.findall(self.preamble):
            if header == self.build.configuration.library.header:
                continue
            alone = plain.build_once(f"#include <{header}>\n")
            if alone.fault:
                raise Settled(error(alone))
            if not alone.accepted:
                lack, said = Reason(Why.LACKS_HEADER, header), diagnostics.excerpt(alone.output)
                raise Settled(Verdict(Outcome.UNSUPPORTED, lack, said))
        raise Settled(rejection(finished.output)._replace(reason=Reason(Why.FILE_REJECTED)))

    def compile(self, program: str, flags: Command = ()) -> Finished:
        if len(self._time_outs) >= MAX_TIME_OUTS_PER_FILE:
            return Finished(-1, "", f"not tried, as earlier in the file {self._time_outs[0].fault}")
        finished = self.build.build(program, flags, self._first)
        if finished.timed_out:
            self._time_outs.append(finished)
        return finished
