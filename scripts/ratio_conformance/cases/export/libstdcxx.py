"""Tests for libstdc++'s DejaGnu runner, as paths in the GCC repository."""

from __future__ import annotations

from ..model import Case
from .selection import Flaw, Test
from .source import Style, comment, source

_WIDTH = 80
_FOLDERS = {
    "ratio.ratio": "cons",
    "ratio.arithmetic": "operations",
    "ratio.comparison": "comparisons",
}
# What libstdc++ says of each flaw, and then the further errors that GCC can go on to.
_DIAGNOSTICS: dict[Flaw, tuple[str, ...]] = {
    Flaw.NOT_A_RATIO: ("must be a std::ratio",),
    Flaw.ZERO_DENOMINATOR: ("denominator cannot be zero", "__static_gcd<0, 0>"),
    Flaw.DIVISION_BY_ZERO: ("division by 0", "denominator cannot be zero", "__static_gcd<0, 0>"),
    Flaw.MOST_NEGATIVE: (
        "out of range",
        "overflow in constant expression",
        "'value' is not a member of 'std::__static_",
    ),
    Flaw.SUM_OVERFLOWS: ("overflow in addition", "narrowing conversion"),
    Flaw.PRODUCT_OVERFLOWS: (
        "overflow in multiplication",
        "overflow in constant expression",
        "out of range",
    ),
}


def path(test: Test) -> str:
    folder, suffix = _FOLDERS.get(test.clause, "requirements"), "_neg" if test.flaw else ""
    return f"libstdc++-v3/testsuite/20_util/ratio/{folder}/{test.name}{suffix}.cc"


def text(test: Test) -> str:
    selector = "{ xfail *-*-* }" if test.known_defect else "{ target *-*-* }"

    def mark(case: Case, cpp: str) -> list[str]:
        # The error is in the header. GCC's "required from here" ties it to this case.
        pattern = f"'{case.name}' in namespace" if test.flaw is Flaw.UNDECLARED else "from here"
        expected = f' "" {selector}' if test.known_defect else ""
        return [f'{cpp} // {{ dg-error "{pattern}"{expected} }}']

    head = f"// {{ dg-do {'link' if test.links else 'compile'} {{ target {test.since} }} }}\n\n"
    head += comment(test.about, _WIDTH) + (test.known_defect and comment(test.known_defect, _WIDTH))
    tail = "\nint main() { }\n" if test.links else ""
    if diagnostics := _DIAGNOSTICS.get(test.flaw):
        tail = f'\n// {{ dg-error "{diagnostics[0]}" "" {selector} 0 }}\n'
        tail += "".join(f'// {{ dg-prune-output "{each}" }}\n' for each in diagnostics[1:])
    return f"{head}\n{source(test, Style(_WIDTH, '__cplusplus >= 201703L', mark))}{tail}"
