"""Tests for libc++'s lit format, as paths in the llvm-project repository."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator, Sequence

from ...basics.editions import EDITIONS
from ..model import Batch, Case
from .faults import disguises, rounds
from .layout import Patch, Test, arrange
from .source import controls, source

# Every file there starts so. It names no copyright holder.
_BANNER = f"""\
//==={"-" * 70}===//
//
// Part of the LLVM Project, under the Apache License v2.0 with LLVM Exceptions.
// See https://llvm.org/LICENSE.txt for license information.
// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
//
//==={"-" * 70}===//
"""
_RUNS = """\
// A failed specialization is diagnosed only once, so cases that could share one
// are compiled separately. The run without CASE checks the valid declarations.

// ADDITIONAL_COMPILE_FLAGS: -w
"""
_ALONE = "expected-error@*:* 1+ {{}}"
# The error is in the header, and this note ties it to the line. Under -w no warning has one.
_IN_COMPANY = "expected-note 1+ {{requested here}}"
_OTHER_ERRORS = """
#ifdef CASE
// expected-error@*:* 0+ {{}}
#else
// expected-no-diagnostics
#endif
"""


def patch(batches: Sequence[Batch]) -> Patch:
    tests, left_out = arrange(batches)
    return Patch({_path(test): _text(test) for test in tests}, left_out)


def _path(test: Test) -> str:
    folder = f"{test.clause}/" if test.clause.startswith("ratio.") else ""
    suffix = "verify" if test.is_negative else "link.pass" if test.links else "compile.pass"
    return f"libcxx/test/std/utilities/ratio/{folder}{test.name}.{suffix}.cpp"


def _text(test: Test) -> str:
    def guard(edition: str) -> str:
        return f"TEST_STD_VER >= {edition[-2:]}" if edition > test.since else ""

    head = f"// UNSUPPORTED: {', '.join(['c++03', *EDITIONS[: EDITIONS.index(test.since)]])}\n\n"
    if test.is_negative:
        # libc++ shares its helpers widely, so only the checks on operands can share a run.
        shared = disguises(test.cases[0])
        runs = rounds(test.batches) if shared else [[case] for case in test.cases]
        numbers = {case.id: n for n, cases in enumerate(runs, 1) for case in cases}
        commands = "".join(f"// RUN: %{{verify}} -DCASE={n + 1}\n" for n in range(len(runs)))
        head += f"{_RUNS}{commands}\n"
        lines = functools.partial(_marked, numbers, _IN_COMPANY if shared else _ALONE)
        body = source(test.with_only(itertools.chain(*runs)), guard, lines) + _OTHER_ERRORS
    else:
        body = source(test, guard, lambda cases: (case.statement.cpp for case in cases))
    if "TEST_STD_VER" in body:
        includes, _, rest = body.partition("\n\n")
        body = f'{includes}\n\n#include "test_macros.h"\n\n{rest}'
    main = "\nint main(int, char**) { return 0; }\n" if test.links else ""
    return f"{_BANNER}\n{head}// <ratio>\n\n// clang-format off\n\n{body}{main}"


def _marked(numbers: dict[str, int], mark: str, cases: Sequence[Case]) -> Iterator[str]:
    yield from controls(cases)
    directive = "#if"
    in_order = sorted(cases, key=lambda case: numbers[case.id])
    for number, run in itertools.groupby(in_order, lambda case: numbers[case.id]):
        yield f"{directive} CASE == {number}"
        yield from (f"{case.statement.cpp} // {mark}" for case in run)
        directive = "#elif"
    yield "#endif"
