"""Which cases a vendor gets, and which of them share a file."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..model import Batch, Case, Kind, Need, Topic
from ..oracle import ARITHMETIC
from .faults import disguises

_OTHER_MODE = "they repeat other cases in another kind of build"
_NOT_FOR_VENDORS = {
    Need.NDEBUG: _OTHER_MODE,
    Need.FREESTANDING: _OTHER_MODE,
    Need.HEADER_UNIT: _OTHER_MODE,
    Need.STD_MODULE: _OTHER_MODE,
    Need.INTMAX_128: "they need a 128-bit intmax_t",
    Need.OTHER_HEADERS: "the runner would blame <ratio> for a header that is missing or deprecated",
    Need.UNCHANGED: "a failure counts only if the same program passes without <ratio>",
    Need.OWN_NAMES: "they depend on the text of the library's <ratio>",
}


class Test(NamedTuple):
    """One file."""

    clause: str
    name: str
    batches: Sequence[Batch]

    @property
    def cases(self) -> list[Case]:
        return [case for batch in self.batches for case in batch.cases]

    @property
    def since(self) -> str:
        return min(case.since for case in self.cases)

    @property
    def is_negative(self) -> bool:
        return self.batches[0].kind is Kind.ILL_FORMED

    @property
    def links(self) -> bool:
        return Need.LINKER in self.batches[0].needs

    @property
    def stands_alone(self) -> bool:
        return _stands_alone(self.batches[0])

    def with_only(self, cases: Iterable[Case]) -> Test:
        """Each takes the place of the case with its id."""
        by_id = {case.id: case for case in cases}
        batches = (
            replace(batch, cases=tuple(by_id[case.id] for case in batch.cases if case.id in by_id))
            for batch in self.batches
        )
        return self._replace(batches=[batch for batch in batches if batch.cases])


class Patch(NamedTuple):
    files: dict[str, str]  # Each one's text, by its path in the vendor's repository.
    left_out: dict[str, list[Case]]  # By the reason.


def arrange(batches: Sequence[Batch]) -> tuple[list[Test], dict[str, list[Case]]]:
    """A file for each clause and kind of test, so that the suite can grow and their number not."""
    files: dict[tuple[str, str, Kind, bool], list[Batch]] = defaultdict(list)
    left_out: dict[str, list[Case]] = defaultdict(list)
    for batch in batches:
        if reason := _why_not(batch):
            left_out[reason] += batch.cases
            continue
        places: dict[tuple[str, str], list[Case]] = defaultdict(list)
        for case in batch.cases:
            places[_place(batch, case)].append(case)
        for place, cases in places.items():
            part = replace(batch, cases=tuple(cases))
            files[(*place, batch.kind, Need.LINKER in batch.needs)].append(part)
    return [Test(clause, name, parts) for (clause, name, *_), parts in files.items()], left_out


def _why_not(batch: Batch) -> str:
    if batch.kind is Kind.REFUSABLE:
        return "a library may refuse them, and the runner has no verdict for that"
    if batch.second_file not in ("", "#include <ratio>\n"):
        return "they need a second source file"
    return next((why for need, why in _NOT_FOR_VENDORS.items() if need in batch.needs), "")


def _stands_alone(batch: Batch) -> bool:
    """It is about what a file includes or declares at its top, which a neighbour would change."""
    is_global = batch.needs & {Need.STANDARD_HEADER, Need.MACROS}
    return batch.requirement.about is Topic.ORDER or bool(is_global)


def _place(batch: Batch, case: Case) -> tuple[str, str]:
    clause = batch.requirement.paragraph.partition("/")[0]
    if _stands_alone(batch):
        return clause, f"{batch.requirement.key}_{batch.stem.rpartition('/')[2]}".replace("-", "_")
    # Libraries have had these defects, and a file that is expected to fail should hold no more.
    if wrong := disguises(case):
        template = case.statement.names[0].removeprefix("ratio_")
        if template in ("subtract", "divide") and not wrong[0]:
            return "ratio.arithmetic", "subtract_divide_r2"
        return "ratio.arithmetic" if template in ARITHMETIC else "ratio.comparison", "operands"
    return clause, clause.removeprefix("ratio.").replace(".", "_")
