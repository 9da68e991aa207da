"""Tests for libc++'s lit format, as paths in the llvm-project repository."""

from __future__ import annotations

from ..model import Case
from .selection import Flaw, Test
from .source import Style, comment, source

_WIDTH = 120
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
# What libc++ says of each flaw, and then the further errors that Clang can go on to.
_DIAGNOSTICS: dict[Flaw, tuple[str, ...]] = {
    Flaw.NOT_A_RATIO: ("to be a specialisation of the ratio template",),
    Flaw.ZERO_DENOMINATOR: ("ratio divide by 0",),
    Flaw.DIVISION_BY_ZERO: ("ratio divide by 0", "no type named 'type'"),
    Flaw.MOST_NEGATIVE: ("constant expression",),
    Flaw.SUM_OVERFLOWS: ("overflow in __ll_",),
    Flaw.PRODUCT_OVERFLOWS: ("overflow in __ll_mul",),
}


def path(test: Test) -> str:
    suffix = "verify" if test.flaw else "link.pass" if test.links else "compile.pass"
    # Other libraries run test/std too, so it may hold only what the standard requires.
    folder = "std" if test.is_required else "libcxx"
    return f"libcxx/test/{folder}/utilities/ratio/{test.clause}/{test.name}.{suffix}.cpp"


def _errors(case: Case, flaw: Flaw) -> list[str]:
    """Returns the errors that a case must draw. One on an operand says which operand is wrong."""
    message, claim = _DIAGNOSTICS[flaw][0], case.statement.claim
    if flaw is not Flaw.NOT_A_RATIO or not claim:
        return [message]
    return [f"{name} {message}" for name, wrong in zip(("R1", "R2"), claim.disguises) if wrong]


def text(test: Test) -> str:
    def mark(case: Case, cpp: str) -> list[str]:
        if test.flaw is Flaw.UNDECLARED:
            message = f"no type named '{case.name}' in namespace 'std'"
            return [f"{cpp} // expected-error {{{{{message}}}}}"]
        # The error is in the header. The note ties it to this case, and to no other.
        errors = [f"// expected-error@ratio:* {{{{{each}}}}}" for each in _errors(case, test.flaw)]
        return [*errors, "// expected-note@+1 1+ {{requested here}}", cpp]

    body = source(test, Style(_WIDTH, "TEST_STD_VER >= 17", mark))
    if "TEST_STD_VER" in body:
        body = body.replace("\n\n", '\n\n#include "test_macros.h"\n\n', 1)
    if further := _DIAGNOSTICS.get(test.flaw):
        body += "\n// One case can lead to several errors in the header.\n"
        body += "".join(f"// expected-error@ratio:* 0+ {{{{{each}}}}}\n" for each in further)
    modes = "c++03, c++11, c++14" if test.since == "c++17" else "c++03"
    main = "\nint main(int, char**) { return 0; }\n" if test.links else ""
    head = f"// UNSUPPORTED: {modes}\n\n// <ratio>\n//\n{comment(test.about, _WIDTH)}"
    return f"{_BANNER}\n{head}\n// clang-format off\n\n{body}{main}"
