"""What a requirement, a case and a batch of cases are. docs/writing-a-test.md is the contract."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple


class Kind(StrEnum):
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
    condition: str = ""  # What the statement asserts, if it is a static_assert.
    control: str = ""  # A valid statement that uses the same facility.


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
