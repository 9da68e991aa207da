"""Which cases a vendor gets, and in which files. selection.toml has the choice."""

from __future__ import annotations

import fnmatch
from collections.abc import Iterator, Sequence
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from ...basics.files import read_toml
from ..model import Batch, Case, Kind, Method


class Flaw(str, Enum):
    """Why the cases of a negative test are ill-formed. A library has a diagnostic for each."""

    NONE = ""
    NOT_A_RATIO = "not-a-ratio"
    ZERO_DENOMINATOR = "zero-denominator"
    MOST_NEGATIVE = "most-negative"
    DIVISION_BY_ZERO = "division-by-zero"
    SUM_OVERFLOWS = "sum-overflows"
    PRODUCT_OVERFLOWS = "product-overflows"
    UNDECLARED = "undeclared"


class Test(NamedTuple):
    """One file in a vendor's tree."""

    clause: str
    name: str
    about: str
    batches: Sequence[Batch]
    flaw: Flaw = Flaw.NONE
    known_defect: str = ""  # Why this library is expected to fail it.

    @property
    def cases(self) -> list[Case]:
        return [case for batch in self.batches for case in batch.cases]

    @property
    def links(self) -> bool:
        return Method.LINKER in self.batches[0].methods

    @property
    def is_required(self) -> bool:
        """Whether every library must pass it. If not, it holds cases that a library may refuse."""
        return not any(batch.may_be_refused for batch in self.batches)

    @property
    def since(self) -> str:
        """The edition that the file needs. A library lacks the largest prefixes in every mode."""
        return min(case.statement.since for case in self.cases)


def tests_for(library: str, batches: Sequence[Batch]) -> Iterator[Test]:
    """Yields the library's tests, each with those of its cases that are among the batches."""
    for table in read_toml(Path(__file__).with_name("selection.toml"), 1).tables("test"):
        patterns = table.texts("cases") + table.texts(library)
        chosen = [
            batch.only(lambda case: any(fnmatch.fnmatchcase(case.id, p) for p in patterns))  # noqa: B023
            for batch in batches
            if any(pattern.startswith(f"{batch.stem}/") for pattern in patterns)
        ]
        if chosen := [batch for batch in chosen if batch.cases]:
            clause, _, name = table.text("file").partition("/")
            defect = table.values.get("known-defect", {}).get(library, "")
            yield Test(clause, name, table.text("about"), chosen, Flaw(table.text("flaw")), defect)


def why_left_out(batch: Batch) -> str:
    """Returns the reason for which the cases of a file are not exported, where they are not."""
    if not batch.requirement.paragraph.startswith("ratio."):
        return "they test rules outside [ratio]"
    if batch.kind is Kind.REFUSABLE:
        return "a library may refuse them"
    return "the tests are kept small enough to review"
