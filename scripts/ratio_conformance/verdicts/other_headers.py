"""Judging <ratio> beside each other standard header.

A case fails if the two headers clash, or if the other header is of the same library and fails with
an error that involves <ratio>. If the other header is broken in any other way, the case is untested.
"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..cases import reserved_names
from ..cases.model import Batch, Case
from ..results.case_result import Outcome
from ..results.causes import Reason, ReasonKind
from ..results.record import UNIDENTIFIED
from ..toolchain import blame, diagnostics, line_markers
from ..toolchain.builds.base import Build
from ..toolchain.compilation import Compilation
from .clashes import Clashes
from .header_identifiers import present
from .verdict import PASS, Verdict, Verdicts

_INCLUDE = "#include <ratio>\n"


def judge(batch: Batch, build: Build) -> Verdicts:
    """Judges cases that each include one header. They first share a program."""
    here = present([case.name for case in batch.cases], build)
    verdicts = {case: lacking(case.name, build) for case in batch.cases if case.name not in here}
    cases = [case for case in batch.cases if case not in verdicts]
    # If the uses of <ratio> fail with no other header, other files say so. They are left out here.
    for epilogue in (batch.epilogue, "" if _INCLUDE in batch.preamble else _INCLUDE):
        trial = _Trial(replace(batch, epilogue=epilogue), build)
        if trial.compile([]).accepted:
            return verdicts | (
                trial.each_alone(cases) if build.site.isolates else trial.together(cases)
            )
    as_plain = Verdict(Outcome.UNSUPPORTED, Reason(ReasonKind.AS_IN_PLAIN_BUILD))
    return verdicts | dict.fromkeys(cases, as_plain)


def lacking(header: str, build: Build) -> Verdict:
    """Returns the verdict for a header that is missing, or does not compile.

    A header of C comes with the toolchain. So does every header beneath a <ratio> that is only laid
    over the compiler's own library.
    """
    is_theirs = header.endswith(".h") or build.configuration.borrows_headers
    return Verdict(
        Outcome.UNSUPPORTED,
        Reason(ReasonKind.TOOLCHAIN_HEADER if is_theirs else ReasonKind.LACKS_HEADER, header),
    )


class _Inclusion(NamedTuple):
    """What the preprocessor makes of one header alone."""

    files: list[Path]
    works: bool
    errors: str


class _Trial:
    """Tries headers in one order: each before <ratio>, or each after it."""

    def __init__(self, batch: Batch, build: Build) -> None:
        self.batch = batch
        self.build = build
        self.configuration = build.configuration
        self.first_error_only = build.driver.QUIET_FLAGS + build.driver.FIRST_ERROR_FLAGS
        self.clashes = Clashes(build)
        # Reserved names that clash with another library's headers. Most headers share the clash.
        self._private_names: list[str] = []
        self._errors_beside_ratio: set[object] = set()
        self._lacks_files = False  # Whether a header has been seen to fail in the preprocessor.

    def compile(self, cases: list[Case]) -> Compilation:
        """Compiles the headers of these cases in one program with <ratio>."""
        return self.build.build(self._program(cases), self.first_error_only)

    def _program(self, cases: list[Case]) -> str:
        spell = self.configuration.library.spell
        statements = [*(case.statement.cpp for case in cases), spell(self.batch.epilogue)]
        return diagnostics.labelled_program(self.batch.preamble, statements)

    def together(self, cases: list[Case], is_screened: bool = False) -> Verdicts:
        """Passes the headers if they compile in one program, or else divides them and repeats."""
        if len(cases) < 2 or self._private_names:
            return self.each_alone(cases)
        if (compiled := self.compile(cases)).accepted:
            return dict.fromkeys(cases, PASS)
        self._errors_beside_ratio.add(diagnostics.first_error(compiled.output))
        named = _named_in(compiled.output, cases)
        if named and not is_screened and not self._without_ratio([named]).accepted:
            broken = self._broken_headers(cases[cases.index(named) :])
            rest = [case for case in cases if case not in broken]
            return self.each_alone(broken) | self.together(rest, is_screened=True)
        if named:
            at = cases.index(named)
            parts = [[named], cases[:at], cases[at + 1 :]]
        else:
            parts = [cases[: len(cases) // 2], cases[len(cases) // 2 :]]
        return {c: v for part in parts for c, v in self.together(part, is_screened).items()}

    def each_alone(self, cases: list[Case]) -> Verdicts:
        return {case: self._judge_one(case) for case in cases}

    def _broken_headers(self, cases: list[Case]) -> list[Case]:
        """Returns the cases whose header fails even without <ratio>. The first probably does."""
        broken = []
        while cases:
            first, *cases = cases
            if self._cannot_be_included(first):
                broken.append(first)
            elif not (alone := self._without_ratio([first])).accepted:
                broken.append(first)
                self._lacks_files |= diagnostics.is_at_a_directive(alone.output)
            elif cases:  # Working headers come in runs, which one compilation passes over.
                named = _named_in(self._without_ratio(cases).output, cases)
                cases = cases[cases.index(named) :] if named else []
        return broken

    def _without_ratio(self, cases: list[Case]) -> Compilation:
        """Compiles the headers alone. The answer is the same for both orders, so they share it."""
        program = diagnostics.labelled_program("", [case.statement.cpp for case in cases])
        return self.build.build_once(program, self.first_error_only)

    def _preprocess(self, case: Case) -> Compilation:
        return self.build.preprocess(f"#include <{case.name}>\n")

    def _inclusion(self, case: Case) -> _Inclusion:
        def find_out() -> _Inclusion:
            compiled = self._preprocess(case)
            errors = "" if compiled.accepted else diagnostics.without_source(compiled.output)
            return _Inclusion(line_markers.files_in(compiled.output), compiled.accepted, errors)

        return self.build.once(("inclusion", case.name), find_out)

    def _cannot_be_included(self, case: Case) -> bool:
        """Whether even the preprocessor rejects the header, with no part of <ratio> in it.

        That is quick to ask, and settles most headers of a library that lacks its C runtime.
        """
        if not self._lacks_files:
            return False
        inclusion = self._inclusion(case)
        return not inclusion.works and self.configuration.header not in inclusion.files

    def _judge_one(self, case: Case) -> Verdict:
        """Judges one header: first beside <ratio> and, if that fails, alone."""
        if self._cannot_be_included(case):
            return self._untested(case, diagnostics.excerpt(self._inclusion(case).errors, "error"))
        # A header that fails alone, with an error that was also seen beside <ratio>, fails there too.
        if not self.build.site.isolates and self._errors_beside_ratio:
            alone = self._without_ratio([case])
            error = diagnostics.first_error(alone.output)
            if not alone.accepted and error and error in self._errors_beside_ratio:
                return self._fails_alone(case, alone)
        if (both := self.compile([case])).accepted:
            return PASS
        self._errors_beside_ratio.add(diagnostics.first_error(both.output))
        if not (alone := self._without_ratio([case])).accepted:
            return self._fails_alone(case, alone)
        return self._clashes(case, both)

    def _fails_alone(self, case: Case, alone: Compilation) -> Verdict:
        """Judges a header that does not compile by itself. <ratio> may still have a part."""
        said = diagnostics.excerpt(alone.output, "error")
        error = diagnostics.first_error(alone.output)
        if not error and not any(file.name == case.name for file in self._inclusion(case).files):
            return lacking(case.name, self.build)  # The compiler has no __has_include.
        if not (error and blame.involves_ratio(alone.output, self.configuration.header)):
            return self._untested(case, said)
        if self._is_of_another_library(case) and not self._is_the_users(error.file):
            return _foreign(case)._replace(diagnostics=said)
        reason = Reason(ReasonKind.BREAKS_HEADER, case.name)
        return Verdict(Outcome.FAIL, reason, said, error_at=f"{error.file.name}:{error.line}")

    def _untested(self, case: Case, said: str) -> Verdict:
        """Returns the verdict for a header that is broken, and not by <ratio>."""
        if self._is_the_toolchains(case):
            untested = "" if case.name.endswith(".h") else f"<{case.name}>"
            reason = Reason(ReasonKind.TOOLCHAIN_HEADER, case.name)
            return Verdict(Outcome.UNSUPPORTED, reason, said, untested=untested)
        reason = Reason(ReasonKind.BROKEN_HEADER, case.name)
        return Verdict(Outcome.UNSUPPORTED, reason, said, untested=f"<{case.name}>")

    def _clashes(self, case: Case, both: Compilation) -> Verdict:
        """Judges a header that works alone, but not in one program with <ratio>."""
        program = self._program([case])
        is_foreign = self._is_of_another_library(case)
        if is_foreign and self.clashes.is_mended_by_renaming(self._private_names, program):
            return _foreign(case)
        clashing = self.clashes.names_in(program)
        public = [name for name in clashing if not reserved_names.is_reserved(name)]
        if is_foreign and clashing and not public:
            self._private_names = sorted({*self._private_names, *clashing})
            return _foreign(case)
        said = diagnostics.excerpt(both.output, "error")
        return Verdict(
            Outcome.FAIL, Reason(ReasonKind.CLASH), said, names=tuple(public or clashing)
        )

    def _is_of_another_library(self, case: Case) -> bool:
        """Whether the header belongs to a library that has a different <ratio> of its own."""
        is_a_stranger = self.configuration.description.library == UNIDENTIFIED
        if not (is_a_stranger or self.configuration.borrows_headers):
            return False
        beside = self.configuration.header.parent / case.name
        return beside not in self._inclusion(case).files

    def _is_the_users(self, file: Path) -> bool:
        """Whether a file is another of the headers that the user has laid over a library."""
        header = self.configuration.header
        return file != header and file.is_relative_to(header.parent)

    def _is_the_toolchains(self, case: Case) -> bool:
        """Whether no file of the library under test has a part in the header."""
        if not (case.name.endswith(".h") or self.configuration.borrows_headers):
            return False
        folders = self.configuration.library_folders
        return not any(
            f.is_relative_to(folder) for f in self._inclusion(case).files for folder in folders
        )


def _foreign(case: Case) -> Verdict:
    """Returns the verdict for a header that was written for another <ratio>."""
    reason = Reason(ReasonKind.FOREIGN_HEADER, case.name)
    return Verdict(Outcome.UNSUPPORTED, reason, untested=f"<{case.name}>")


def _named_in(output: str, cases: list[Case]) -> Case | None:
    """Returns the first case whose label is in the output."""
    labels = diagnostics.labels_in(output)
    return next((case for case in cases if diagnostics.label(case.statement.cpp) in labels), None)
