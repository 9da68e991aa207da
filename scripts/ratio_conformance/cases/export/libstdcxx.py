"""Tests for libstdc++'s DejaGnu runner, as paths in the GCC repository."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...basics.editions import EDITIONS, FINAL_CPLUSPLUS
from ..model import Batch, Case, Kind, Topic
from .faults import rounds
from .layout import Patch, Test, arrange
from .source import controls, source

MAX_FILES = 40

_FOLDERS = {
    "ratio.ratio": "cons",
    "ratio.arithmetic": "operations",
    "ratio.comparison": "comparisons",
}
_NEWEST_TARGET = "c++23"  # GCC 12's runner stops at a selector that it does not know.


def patch(batches: Sequence[Batch]) -> Patch:
    too_new = [b for b in batches if b.kind is Kind.ILL_FORMED and b.since > _NEWEST_TARGET]
    tests, left_out = arrange([batch for batch in batches if batch not in too_new])
    left_out["GCC 12's runner cannot expect an error in C++26 alone"] = [
        case for batch in too_new for case in batch.cases
    ]
    files = [test for test in tests if not test.is_negative]
    # The runner compiles a file once, so each round takes a file. The fullest ones get what is left.
    further: list[Test] = []
    for test in (test for test in tests if test.is_negative):
        first, *rest = rounds(test.batches)
        files.append(test.with_only(first))
        for n, cases in enumerate(sorted(rest, key=len, reverse=True), 2):
            further.append(test.with_only(cases)._replace(name=f"{test.name}-{n}"))
    further.sort(key=lambda test: -len(test.cases))
    room = max(0, MAX_FILES - len(files))
    left_out[f"another case could hide them in each of the {MAX_FILES} files"] = [
        case for test in further[room:] for case in test.cases
    ]
    return Patch({_path(test): _text(test) for test in files + further[:room]}, left_out)


def _path(test: Test) -> str:
    folder = _FOLDERS.get(test.clause, "requirements")
    suffix = "_neg" if test.is_negative else "_link" if test.links else ""
    return f"libstdc++-v3/testsuite/20_util/ratio/{folder}/{test.name}{suffix}.cc"


def _text(test: Test) -> str:
    target = min(test.since, _NEWEST_TARGET)
    # The errors are in the header, unless a case misuses a name. Only the compiler's words count.
    in_header = test.is_negative and test.batches[0].requirement.about is not Topic.NAMES
    pattern = "required from here" if in_header else "error"

    def guard(edition: str) -> str:
        before = EDITIONS[EDITIONS.index(edition) - 1]
        return f"__cplusplus > {FINAL_CPLUSPLUS[before]}L" if edition > target else ""

    def lines(cases: Sequence[Case]) -> Iterator[str]:
        for control in controls(cases) if test.is_negative else ():
            yield f'{control} // {{ dg-bogus "{pattern}" }}' if in_header else control
        for case in cases:
            selector = f' "" {{ target {case.since} }}' if case.since > target else ""
            mark = f' // {{ dg-error "{pattern}"{selector} }}' if test.is_negative else ""
            yield case.statement.cpp + mark

    head = f"// {{ dg-do {'link' if test.links else 'compile'} {{ target {target} }} }}\n"
    if test.stands_alone:
        head += "// { dg-add-options no_pch }\n"
    tail = "\nint main() { }\n" if test.links else ""
    if in_header:  # A warning would be "required from here" too.
        head += '// { dg-additional-options "-w" }\n'
        tail = '\n// { dg-prune-output ": error: " }\n'
    return f"{head}\n{source(test, guard, lines)}{tail}"
