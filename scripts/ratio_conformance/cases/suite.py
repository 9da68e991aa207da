"""The whole suite in memory, and ways to select cases from it."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ..basics.errors import NoVerdict, nearest
from .library import SUITE
from .loader import load_files, load_requirements
from .model import Batch, BuildKind, Case, Kind, Method
from .oracle import TEMPLATES

_CITATION = re.compile(r"\[([a-z.]+)\](/\d+)?")
_RATIO_ALONE = "using.headers/alone/ratio"
# A part is large enough that starting the compiler costs little, and small enough that no core
# waits long. What may be refused stays whole, as a list in format 3 has one count for a file.
_CASES_PER_PART = {Kind.MUST_COMPILE: 1200, Kind.ILL_FORMED: 650}


class Suite:
    def __init__(self, folder: Path = SUITE) -> None:
        self.requirements = load_requirements(folder)
        order = list(self.requirements)
        self.files = sorted(
            load_files(folder, self.requirements),
            key=lambda file: order.index(file.requirement.key),
        )
        self.cases = {case.id: case for file in self.files for case in file.cases}
        self._file_of = {case.id: file for file in self.files for case in file.cases}

    def file_of(self, name: str) -> Batch:
        """Returns the file that holds the case with this id."""
        return self._file_of[name]

    def twin_of(self, case_id: str) -> str:
        """Returns the id of the case that checks the same in a plain build, or "" if none does.

        The twin of a case on another header is one that uses <ratio> with no other header.
        """
        file, case = self.file_of(case_id), self.cases[case_id]
        if Method.OTHER_HEADERS in file.methods:
            return _RATIO_ALONE
        if file.build is BuildKind.PLAIN:
            return ""
        return case.repeats or self._plain_cases.get(_check_made_by(case, file), "")

    @functools.cached_property
    def _plain_cases(self) -> dict[object, str]:
        """For each check, the plain case that makes it: a written one with few needs, if any."""
        plain = [file for file in self.files if file.build is BuildKind.PLAIN]
        found: dict[object, str] = {}
        for file in sorted(plain, key=lambda f: (bool(f.sweep), len(f.conditions), len(f.headers))):
            for case in file.cases:
                found.setdefault(_check_made_by(case, file), case.id)
        return found

    @property
    def other_headers(self) -> tuple[Case, ...]:
        """A case for each standard header but <ratio> and <version>."""
        return self.file_of("using.headers/before_others/chrono").cases

    def select(self, pattern: str = "", quick: bool = False) -> list[Batch]:
        """Returns the cases whose id, file or paragraph matches; if `quick`, only written ones.

        A citation stands for its paragraphs, and a template's name for every case that uses it.
        """
        try:
            search = re.compile(self._regex_for(pattern)).search
        except (re.error, RecursionError, OverflowError) as error:
            raise NoVerdict(f"--filter '{pattern}' is not a regular expression: {error}.") from None
        is_template = pattern.startswith("ratio_") and pattern.removeprefix("ratio_") in TEMPLATES

        def is_wanted(case: Case) -> bool:
            return bool(search(case.id)) or (is_template and pattern in case.statement.names)

        files = [file for file in self.files if not (quick and file.sweep)]
        selected: list[Batch] = []
        for file in files:
            wholes = file.requirement.paragraph, file.requirement.filed_under, f"suite/{file.file}"
            is_whole = any(search(name) for name in wholes if name)
            selected += (part if is_whole else part.only(is_wanted) for part in parts_of(file))
        if not any(batch.cases for batch in selected):
            among = " among the written ones" if quick else ""
            names = {file.requirement.paragraph for file in files}
            names.update(case.id for file in files for case in file.cases)
            raise NoVerdict(
                f"--filter '{pattern}' selects no test{among}. {nearest(pattern, names)}"
            )
        return [batch for batch in selected if batch.cases]

    def _regex_for(self, pattern: str) -> str:
        clauses = {each.paragraph.partition("/")[0] for each in self.requirements.values()}
        if (cited := _CITATION.fullmatch(pattern)) and cited[1] in clauses:
            return f"^{re.escape(cited[1])}{cited[2] or '(/.)?'}$"
        return pattern


def _check_made_by(case: Case, file: Batch) -> object:
    cpp = case.statement.cpp
    nameless = cpp.replace(f'"{case.name}"', '""').replace(f" {case.name} = ", " = ", 1)
    return file.kind, file.methods, nameless


def parts_of(file: Batch) -> Iterator[Batch]:
    """Cuts a sweep into parts, each of which is one lit test. A written file stays whole."""
    if not file.sweep:
        yield file
        return
    size = _CASES_PER_PART.get(file.kind)
    count = -(-len(file.cases) // size) if size else min(len(file.cases), 1)
    for part in range(count):
        start, end = (len(file.cases) * n // count for n in (part, part + 1))
        yield replace(file, cases=file.cases[start:end], part=part + 1)


@functools.cache
def load_suite() -> Suite:
    return Suite()
