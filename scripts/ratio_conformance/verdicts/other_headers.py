"""<ratio> beside the rest of its library. Another header's own troubles are not held against it."""

from __future__ import annotations

import functools
import re
from dataclasses import replace
from pathlib import Path

from ..cases import reserved_names
from ..cases.model import Batch, Case
from ..results.causes import Reason, Why
from ..results.record import UNIDENTIFIED, Outcome
from ..toolchain import diagnostics, line_markers
from ..toolchain.builds.base import Build, judged
from ..toolchain.compiler_checks import includes
from ..toolchain.process import Finished
from .header_identifiers import OwnText, own_text, present
from .verdict import PASS, Verdict, Verdicts

_INCLUDE = "#include <ratio>\n"
_RENAMING_ROUNDS = 4
_PUBLIC = {*reserved_names.SYNOPSIS, "num", "den", "type", "value"}


def judge(batch: Batch, build: Build, together: bool) -> Verdicts:
    here = present([case.name for case in batch.cases], build)
    verdicts = {c: _unsupported(Why.LACKS_HEADER, c) for c in batch.cases if c.name not in here}
    cases = [case for case in batch.cases if case not in verdicts]
    # What is wrong with <ratio> on its own is for other files to say.
    for epilogue in (batch.epilogue, _INCLUDE * (not batch.preamble.strip())):
        trial = _Trial(replace(batch, epilogue=epilogue), build)
        if trial.compile([]).accepted:
            return verdicts | (trial.in_groups(cases) if together else trial.each_alone(cases))
    return verdicts | dict.fromkeys(
        cases, Verdict(Outcome.UNSUPPORTED, Reason(Why.AS_IN_PLAIN_BUILD))
    )


def _unsupported(why: Why, case: Case) -> Verdict:
    return Verdict(Outcome.UNSUPPORTED, Reason(why, case.name))


class _Trial:
    def __init__(self, batch: Batch, build: Build) -> None:
        self.batch = batch
        self.build = build
        self.header = build.configuration.header
        self.is_unidentified = build.configuration.description.library == UNIDENTIFIED
        self._private: list[str] = []  # A stranger's names that clash. Most headers share them.
        self._renameable: dict[str, bool] = {}

    def compile(self, cases: list[Case]) -> Finished:
        return judged(self.build.build(self._program(cases)))

    def _program(self, cases: list[Case]) -> str:
        spell = self.build.configuration.library.spell
        statements = [*(case.statement.cpp for case in cases), spell(self.batch.epilogue)]
        return diagnostics.labelled_program(self.batch.preamble, statements)

    def in_groups(self, cases: list[Case]) -> Verdicts:
        if not self.is_unidentified:
            return self._together(cases)
        # Under a stranger's <ratio>, the headers that build on it seldom compile at all.
        users = self._users_of_ratio(cases)
        return self._together([case for case in cases if case not in users]) | self.each_alone(
            users
        )

    def _together(
        self, cases: list[Case], retried: bool = False, screened: bool = False
    ) -> Verdicts:
        if len(cases) < 2 or self._private:
            return self.each_alone(cases)
        if (finished := self.compile(cases)).accepted:
            return dict.fromkeys(cases, PASS)
        # A library without its C runtime has many such, and a compiler reports only the first.
        if retried and not screened and not self._preprocess(cases).accepted:
            broken = {
                c: _unsupported(Why.BROKEN_HEADER, c) for c in cases if self._cannot_be_included(c)
            }
            return broken | self._together([c for c in cases if c not in broken], True, True)
        labels = diagnostics.labels_in(finished.output)
        named = [case for case in cases if diagnostics.label(case.statement.cpp) in labels]
        rest = [case for case in cases if case not in named]
        half = len(rest) // 2 if retried or not named else 0
        return (
            self.each_alone(named)
            | self._together(rest[:half], True, screened)
            | self._together(rest[half:], True, screened)
        )

    def each_alone(self, cases: list[Case]) -> Verdicts:
        return {case: self._judge_one(case) for case in cases}

    def _preprocess(self, cases: list[Case]) -> Finished:
        return judged(self.build.preprocess(includes(case.name for case in cases)))

    def _files_of(self, cases: list[Case]) -> list[Path]:
        return line_markers.files_in(self._preprocess(cases).output)

    def _cannot_be_included(self, case: Case) -> bool:
        """On its own, and with no part of <ratio> in it."""
        finished = self._preprocess([case])
        return not finished.accepted and self.header not in line_markers.files_in(finished.output)

    def _users_of_ratio(self, cases: list[Case]) -> list[Case]:
        if self.header not in self._files_of(cases):
            return []
        half = len(cases) // 2
        return (
            self._users_of_ratio(cases[:half]) + self._users_of_ratio(cases[half:])
            if half
            else cases
        )

    def _judge_one(self, case: Case) -> Verdict:
        path = next((file for file in self._files_of([case]) if file.name == case.name), None)
        if not path:
            return _unsupported(Why.LACKS_HEADER, case)
        if (both := self.compile([case])).accepted:
            return PASS
        is_stranger = self.is_unidentified and path.parent != self.header.parent
        if is_stranger and self._private and self._mends(self._private, case).accepted:
            return _unsupported(Why.FOREIGN_HEADER, case)
        alone = judged(self.build.build(f"{case.statement.cpp}\n", self.build.driver.QUIET_FLAGS))
        if not alone.accepted and (
            is_stranger or not diagnostics.implicates_ratio(alone.output, self.header)
        ):
            return _unsupported(Why.BROKEN_HEADER, case)
        clashing = self._clashing_names(case, both.output)
        public = [name for name in clashing if not reserved_names.is_reserved(name)]
        if is_stranger and clashing and not public:
            self._private = sorted({*self._private, *clashing})
            return _unsupported(Why.FOREIGN_HEADER, case)
        return Verdict(
            Outcome.FAIL,
            Reason(Why.CLASH),
            diagnostics.excerpt(both.output, "error"),
            names=tuple(public or clashing),
        )

    @functools.cached_property
    def _own(self) -> OwnText:
        return own_text(self.build)

    def _renaming(self, names: list[str]) -> str:
        """A name may be another header's macro, which has to outlast the renaming."""
        before = (
            f'#pragma push_macro("{n}")\n#undef {n}\n#define {n} ratio_renamed{n}\n' for n in names
        )
        after = (f'#undef {n}\n#pragma pop_macro("{n}")\n' for n in names)
        return "".join([self._own.includes, *before, _INCLUDE, *after])

    def _mends(self, names: list[str], case: Case) -> Finished:
        return judged(
            self.build.build(self._program([case]).replace(_INCLUDE, self._renaming(names)))
        )

    def _clashing_names(self, case: Case, output: str) -> list[str]:
        """Names of the header's own, if renaming them there mends the program."""
        suspects: list[str] = []
        for _ in range(_RENAMING_ROUNDS):  # One clash can hide another.
            mentioned = (
                set(re.findall(r"\w+", output)).intersection(self._own.identifiers) - _PUBLIC
            )
            for name in mentioned - self._renameable.keys():
                self._renameable[name] = self.build.build(self._renaming([name])).accepted
            if not (more := sorted(filter(self._renameable.get, mentioned.difference(suspects)))):
                break
            suspects += more
            if (finished := self._mends(suspects, case)).accepted:
                for name in list(suspects):
                    fewer = [each for each in suspects if each != name]
                    suspects = fewer if self._mends(fewer, case).accepted else suspects
                return suspects
            output = finished.output
        return []
