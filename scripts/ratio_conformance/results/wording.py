"""The sentences about a case. Each can be reworded with no change in behaviour."""

from __future__ import annotations

import re
from enum import Enum

from ..basics.text import sentence, some
from ..cases.claims import Answer, Claim, Form, Ratio, Statement
from ..cases.model import Condition
from .causes import CauseKind, Inability, Reason, ReasonKind

_REASONS = {
    ReasonKind.TOO_EARLY: "not required before {}",
    ReasonKind.LACKS_FEATURE: "needs {}",
    ReasonKind.NOT_REQUIRED: "the header does not compile in this way, which it need not",
    ReasonKind.UNABLE: "{}",
    ReasonKind.LIBRARY_UNABLE: "{}",
    ReasonKind.TOOLCHAIN_HEADER: "needs <{}>, which the toolchain lacks or cannot offer here",
    ReasonKind.LACKS_HEADER: "needs <{}>, which the library lacks or cannot offer here",
    ReasonKind.BROKEN_HEADER: "needs <{}>, which does not work here; no fault of <ratio> was found",
    ReasonKind.FOREIGN_HEADER: "needs <{}> from the same library. The one here belongs to another <ratio>",
    ReasonKind.AS_IN_PLAIN_BUILD: "it fails in a plain build too, and counts there",
    ReasonKind.NOT_OF_RATIO: "it fails without <ratio> too",
    ReasonKind.REFUSED: "the library refuses it",
    ReasonKind.ACCEPTED: "it compiles, but must be ill-formed",
    ReasonKind.REJECTED: "it does not compile",
    ReasonKind.NOT_LINKED: "it compiles, but does not link",
    ReasonKind.CONTROL_REJECTED: "its control, a valid use of the same facility, does not compile",
    ReasonKind.FILE_REJECTED: "the file does not build even without its cases",
    ReasonKind.OTHER_RESULT: "the library gives another result",
    ReasonKind.UNDECLARED: "it uses a name that the library does not declare",
    ReasonKind.CONFLICT: "it compiles alone, but not in one program with another valid statement",
    ReasonKind.CLASH: "the two headers do not compile together",
    ReasonKind.BREAKS_HEADER: "<{}> does not compile, and its error involves <ratio>",
    ReasonKind.NAME_TAKEN: "a program that uses the name does not compile",
    ReasonKind.NO_HEADER_UNIT: "the header cannot be built as a header unit",
    ReasonKind.NO_MODULE: "the module std does not build, and its error involves <ratio>. Either may be at fault",
    ReasonKind.COMPILER_FAULT: "{}",
    ReasonKind.NOT_POINTED_AT: "the compiler failed without pointing at the case. Check its output",
    ReasonKind.MISSING_HEADER: "a header other than <ratio> is missing or unusable. Check the include path",
}
_SUBJECTS: dict[str, str] = {
    Condition.INTMAX_64: "a 64-bit intmax_t",
    Condition.INTMAX_128: "a 128-bit intmax_t",
    Condition.STANDARD_HEADER: "the library to be <ratio> in namespace std",
    Inability.FREESTANDING: "the toolchain has no working freestanding mode",
    Inability.LINK: "the toolchain cannot link this program, even with a right <ratio> of ours",
    Inability.LINK_HEADERS: "two files that only include <cstdint> and the library's other basic headers do not link",
    Inability.MISS_A_DEFINITION: "with these flags, a program links even if a definition is missing or is there twice",
    Inability.ALREADY_INCLUDED: "the flags include <ratio> before the program starts",
    Inability.INCLUDED_AS_MODULE: "with these flags, the compiler imports <ratio> instead of reading it",
    Inability.HEADERS_FIRST: "the flags include other standard headers before the program starts",
    Inability.NAME_IN_USE: "the flags define or declare a name that the case uses for itself",
    Inability.CHANGE_FOLDER: "with this compiler, modules need the paths among the flags to be absolute",
    Inability.HEADER_UNIT: "the compiler cannot build and import a header unit",
    Inability.IMPORT_SPECIALIZATIONS: "the compiler cannot import a header unit with its partial specializations",
    Inability.FIND_MODULE: "the library has no source for the module std beside its <ratio>",
    Inability.MODULE: "the library's module std does not build, or cannot be imported",
    Inability.IMPORT_MODULE: "the compiler cannot build and import a module",
    Inability.FREESTANDING_HEADERS: "<cstdint> or <type_traits> does not compile as freestanding",
}
_BASIC_FINDINGS = {
    CauseKind.BROKEN: "A program that only includes the header does not compile",
    CauseKind.NEEDS_OTHERS: "The header compiles only after <cstdint> or another header that it does not include",
    CauseKind.NO_GUARD: "The header compiles once, but not twice in one program. It needs an include guard",
    CauseKind.UNSIGNED_INTMAX: "intmax_t(-1) is not negative, so no ratio can be",
    CauseKind.NARROW_INTMAX: "intmax_t cannot hold 2**63 - 1",
    CauseKind.WRONG_INTMAX_MAX: "INTMAX_MAX is less than 2**62, though intmax_t can hold more",
    CauseKind.NO_DEFAULT: "ratio<1> does not compile; it must be ratio<1, 1>",
    CauseKind.UNREADABLE: "ratio<1, 2>::{} does not compile where a constant or a type is needed",
    CauseKind.NO_RATIO: "{} is not declared",
    CauseKind.MISSING: "{} is not declared",
    CauseKind.NOT_A_TYPE: "{} does not name a type",
    CauseKind.NOT_A_VARIABLE: "{} is declared, but as a type or a function; it must be a variable template",
    CauseKind.UNDEFINED: "{} is an incomplete type, so it has no members",
}
_AS_SPELLED = (CauseKind.NO_RATIO, CauseKind.MISSING)


def reason(found: Reason) -> str:
    subject = _SUBJECTS[found.subject] if isinstance(found.subject, Enum) else found.subject
    return sentence(_REASONS[found.kind].format(subject)) if found.kind else ""


def conflict(statements: list[Statement]) -> str:
    shown = (_cpp(each.claim.subject if each.claim else each.cpp) for each in statements)
    return f"{' and '.join(shown)} compile alone, but not in one program"


def needing(header: str) -> str:
    return f"what needs <{header}>"


def takes(names: list[str]) -> str:
    return f"The header uses {some(names, 200)}; such names belong to programs"


def clash(header: str, names: list[str]) -> str:
    if not names:
        return f"<ratio> and <{header}> each work alone, but not in one program"
    return f"<ratio> and <{header}> both declare {', '.join(names)}"


def breaks(header: str, place: str) -> str:
    return (
        f"<{header}> does not compile, and its error at {place} involves <ratio>. "
        "Either header may be at fault"
    )


def defines(names: list[str]) -> str:
    return (
        f"After the header, {some(names, None)} {'is a macro' if len(names) == 1 else 'are macros'}"
    )


def basic_finding(symptom: CauseKind, subject: str) -> str:
    return _BASIC_FINDINGS[symptom].format(subject if symptom in _AS_SPELLED else _cpp(subject))


def gives(claim: Claim, answer: Answer) -> str:
    """What the subject is, and what it must be."""
    wanted = claim.wanted
    if wanted is None:
        must = "be ill-formed"
    elif claim.form is Form.TERMS and isinstance(wanted, Ratio):
        must = "have num {} and den {}".format(*wanted.arguments)
    elif answer.has_wrong_base(claim):
        must = f"derive from bool_constant<{_cpp(wanted)}>"
    else:
        must = f"be {_cpp(wanted)}"
    return f"{_cpp(claim.subject)} {_got(claim, answer)}; it must {must}"


def _got(claim: Claim, answer: Answer) -> str:
    if answer.other_type:
        no_ratio = claim.form is Form.TYPE and isinstance(claim.wanted, Ratio)
        terms = ", with num {} and den {}".format(*answer.terms) if answer.terms else ""
        return f"is {answer.other_type}{', which is no ratio' if no_ratio else ''}{terms}"
    if answer.terms:
        return "has num {} and den {}".format(*answer.terms)
    if answer.arguments:
        return "is ratio<{}, {}>".format(*answer.arguments)
    if answer.value is None:
        return "has no constant value"
    is_truth = not isinstance(claim.wanted, str) and answer.value in (0, 1)
    value = _cpp(bool(answer.value)) if is_truth else answer.value
    bases = " and ".join(f"bool_constant<{_cpp(base)}>" for base in answer.bases)
    base = f", but its base is {bases or 'no public bool_constant'}"
    return f"is {value}{base if answer.has_wrong_base(claim) else ''}"


def compiles(claim: Claim) -> str:
    return f"{_cpp(claim.subject)} compiles; it must be ill-formed"


def is_rejected(claim: Claim) -> str:
    return f"{_cpp(claim.subject)} {'is not defined' if claim.is_macro else 'does not compile'}"


def is_inconstant(claim: Claim) -> str:
    return f"{_cpp(claim.subject)} compiles, but is not a constant; it must be {_cpp(claim.wanted)}"


def _cpp(value: Ratio | bool | str | None) -> str:
    """Without the std:: of the library's own names."""
    if isinstance(value, bool):
        return str(value).lower()
    text = value.cpp if isinstance(value, Ratio) else str(value)
    return re.sub(r"\bstd::(?=ratio|[a-z]+\b(?!_))", "", text)
