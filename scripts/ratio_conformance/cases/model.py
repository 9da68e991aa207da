"""What a requirement, a case and a batch of cases are. docs/writing-a-test.md is the contract."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

from ..basics.editions import EDITIONS


class Kind(str, Enum):
    MUST_COMPILE = "must-compile"
    ILL_FORMED = "must-be-ill-formed"
    REFUSABLE = "may-be-refused"


SUFFIXES = {
    ".compile.pass.cpp": Kind.MUST_COMPILE,
    ".link.pass.cpp": Kind.MUST_COMPILE,
    ".compile.fail.cpp": Kind.ILL_FORMED,
    ".compile.refusable.cpp": Kind.REFUSABLE,
}


@dataclass(frozen=True)
class Requirement:
    key: str
    paragraph: str
    text: str
    since: str = "c++11"
    row: str = ""
    title: str = ""  # A few plain words for the row.

    @property
    def row_name(self) -> str:
        return f"{self.paragraph} ({self.row})" if self.row else self.paragraph

    @property
    def citation(self) -> str:
        clause, slash, number = self.paragraph.partition("/")
        return f"[{clause}]{slash}{number}"

    @property
    def folder(self) -> str:
        return self.paragraph.replace("/", "/p")

    @property
    def link(self) -> str:
        return "https://eel.is/c++draft/" + self.paragraph.replace("/", "#")


class Case(NamedTuple):
    id: str
    statement: str
    control: str = ""  # A valid statement that uses the same facility.
    basis: str = ""  # The requirement that it rests on, if it is filed under another.


@dataclass(frozen=True)
class Batch:
    """One lit test: the cases of a file, or a part of those of a sweep."""

    file: str
    requirement: Requirement
    kind: Kind
    needs: frozenset[str]
    preamble: str
    cases: tuple[Case, ...]
    part: int = 0
    sweep: str = ""  # What generates its cases, if they are not written out.
    epilogue: str = ""
    second_file: str = ""  # What a program is linked with.

    @property
    def stem(self) -> str:
        """What the ids of its cases start with."""
        return next(self.file.removesuffix(end) for end in SUFFIXES if self.file.endswith(end))

    def since(self, case: Case) -> str:
        """A _v form needs C++17 in any file, so that it can share a compilation with its class."""
        own = ["c++17"] if "_v<" in case.statement else []
        return max([*self.needs.intersection(EDITIONS), *own])

    def only(self, wanted: Callable[[Case], object]) -> "Batch":
        return replace(self, cases=tuple(filter(wanted, self.cases)))
