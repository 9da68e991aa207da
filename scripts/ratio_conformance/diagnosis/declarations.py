"""The first steps of the foundations: the header compiles, intmax_t is right, the names are there."""

from __future__ import annotations

from collections.abc import Iterable

from ..cases.model import Condition
from ..cases.oracle import ARITHMETIC, COMPARISONS, SI_EXPONENTS
from ..results import wording
from ..results.causes import Cause, CauseKind
from ..results.record import OF_TOOLCHAIN
from ..toolchain import diagnostics
from ..toolchain.compiler_checks import WAY_OUT
from ..toolchain.configuration import Configuration
from ..verdicts.header_identifiers import present
from ..verdicts.sifting import Sifter
from .findings import Finding, requirement_for_results_of

RATIO = "#include <ratio>\n"
_OPERANDS = "<std::ratio<1, 2>, std::ratio<1, 3>>"

# A class that is only declared fails this test, where one that rejects its operands does not compile.
HELPERS = """
template <class Asked, int = sizeof(Asked)> constexpr bool ratio_is_complete(int) { return true; }
template <class Asked> constexpr bool ratio_is_complete(...) { return false; }
template <template <class...> class> struct ratio_takes_types;
"""
INTMAX_T = {
    CauseKind.UNSIGNED_INTMAX: 'static_assert(std::intmax_t(-1) < std::intmax_t(0), "");',
    CauseKind.NARROW_INTMAX: 'static_assert(std::intmax_t(~0ull >> 1) >> 31 >> 31 == 1, "");',
    CauseKind.WRONG_INTMAX_MAX: 'static_assert(std::intmax_t(INTMAX_MAX) >> 31 >> 31 > 0, "");',
}
# For each way to use ratio itself: the statement, and what is wrong if it does not compile.
USES_OF_RATIO = {
    "num": ("constexpr auto ratio_num = +std::ratio<1, 2>::num;", CauseKind.UNREADABLE, "members"),
    "den": ("constexpr auto ratio_den = +std::ratio<1, 2>::den;", CauseKind.UNREADABLE, "members"),
    "type": ("using ratio_type = std::ratio<1, 2>::type;", CauseKind.UNREADABLE, "member-type"),
    "D": ("using ratio_integer = std::ratio<1>;", CauseKind.NO_DEFAULT, "ratio-template"),
}


def finding(symptom: CauseKind, subject: str, requirement: str, shown: str = "") -> Finding:
    """All the findings of one symptom are one problem."""
    answer = wording.basic_finding(symptom, shown or subject)
    return Finding(Cause(symptom, subject), answer, requirement, foundation=symptom.value)


def header_findings(sifter: Sifter) -> tuple[str, list[Finding]]:
    """Returns lines that include <ratio> successfully, if there are any, and the findings found."""

    def compiles(program: str) -> bool:
        return sifter.compile(sifter.spell(program)).accepted

    start, findings = RATIO, []
    if not compiles(start):
        others = present(["cstdint", "cstddef", "climits", "type_traits"], sifter.build)
        start = "".join(f"#include <{header}>\n" for header in others) + RATIO
        if not compiles(start):
            return "", [_broken(sifter)]
        findings.append(finding(CauseKind.NEEDS_OTHERS, "", "inclusion"))
    if not compiles(start + RATIO):
        findings.append(finding(CauseKind.NO_GUARD, "", "inclusion"))
    return start, findings


def _broken(sifter: Sifter) -> Finding:
    """The user's other headers may be what fails, by standing in the way of the compiler's own."""
    broken = finding(CauseKind.BROKEN, "", "inclusion")
    configuration = sifter.build.configuration
    error = diagnostics.first_error(sifter.compile(sifter.spell(RATIO)).output)
    is_elsewhere = error and not any(map(error.file.is_relative_to, configuration.library_folders))
    if is_elsewhere and configuration.description.origin != OF_TOOLCHAIN:
        return broken._replace(answer=f"{broken.answer}. {WAY_OUT}")
    return broken


def intmax_finding(sifter: Sifter) -> Finding | None:
    failing = rejected(INTMAX_T.values(), sifter.with_preamble("#include <cstdint>\n"))
    return next((finding(s, "", "intmax") for s, cpp in INTMAX_T.items() if cpp in failing), None)


def names_in(configuration: Configuration) -> list[str]:
    """Returns the names that the header must declare, besides ratio."""
    edition, is_wide = (
        configuration.description.edition,
        Condition.INTMAX_128 in configuration.features,
    )
    largest = 18 if not is_wide else 30 if edition >= "c++26" else 24
    prefixes = [name for name, exponent in SI_EXPONENTS.items() if abs(exponent) <= largest]
    variables = [f"{name}_v" for name in COMPARISONS] if edition >= "c++17" else []
    return [*(f"ratio_{name}" for name in (*ARITHMETIC, *COMPARISONS, *variables)), *prefixes]


def name_findings(names: list[str], sifter: Sifter) -> dict[str, Finding]:
    """Returns a finding for each name that is not declared, of the wrong kind, or not defined."""

    def failing(statements: dict[str, str]) -> set[str]:
        found = rejected(statements.values(), sifter)
        return {name for name, statement in statements.items() if statement in found}

    findings = {}
    for name in failing({n: f"namespace uses_{n} {{ using std::{n}; }}" for n in names}):
        symptom = CauseKind.NO_RATIO if name == "ratio" else CauseKind.MISSING
        findings[name] = finding(symptom, name, _declared_by(name), sifter.spell(f"std::{name}"))

    variables = [name for name in names if name.endswith("_v") and name not in findings]
    no_types = failing({n: f"ratio_takes_types<std::{n}>* as_type_{n};" for n in variables})
    no_functions = failing(
        {n: f"bool (*as_function_{n})() = std::{n}{_OPERANDS};" for n in variables}
    )
    for name in set(variables) - (no_types & no_functions):
        findings[name] = finding(CauseKind.NOT_A_VARIABLE, name, _declared_by(name))

    # An alias template has to work out its result to be named, which is for a later step.
    types = {name: _an_instance_of(name) for name in names if name not in findings}
    types = {name: cpp for name, cpp in types.items() if cpp}
    for name in failing({n: f"using as_type_{n} = {cpp};" for n, cpp in types.items()}):
        findings[name] = finding(CauseKind.NOT_A_TYPE, name, _declared_by(name), types.pop(name))

    classes = {n: cpp for n, cpp in types.items() if n not in SI_EXPONENTS}
    usable = failing(
        {n: f'static_assert(!ratio_is_complete<{cpp}>(0), "");' for n, cpp in classes.items()}
    )
    for name in classes.keys() - usable:
        findings[name] = finding(CauseKind.UNDEFINED, name, requirement_for_results_of(name))
    return findings


def member_findings(sifter: Sifter) -> dict[str, Finding]:
    """Returns a finding for each of USES_OF_RATIO that does not compile."""
    failing = rejected((cpp for cpp, _, _ in USES_OF_RATIO.values()), sifter)
    return {
        use: finding(symptom, use, requirement)
        for use, (cpp, symptom, requirement) in USES_OF_RATIO.items()
        if cpp in failing
    }


def rejected(statements: Iterable[str], sifter: Sifter) -> set[str]:
    """Returns the statements that do not compile."""
    asked = list(statements)
    found = sifter.sift(asked, likely_accepted=True)
    return {each for each in asked if not found[each].accepted}


def _an_instance_of(name: str) -> str:
    if name.removeprefix("ratio_") in COMPARISONS:
        return f"std::{name}{_OPERANDS}"
    return "std::ratio<1, 2>" if name == "ratio" else f"std::{name}" if name in SI_EXPONENTS else ""


def _declared_by(name: str) -> str:
    template = name.removeprefix("ratio_")
    if template in ARITHMETIC:
        return "arithmetic-aliases"
    if template in COMPARISONS:
        return "comparison-templates"
    return "ratio-template" if name == "ratio" else requirement_for_results_of(name)
