"""The sentences about a case. Each can be reworded with no change in behaviour."""

from __future__ import annotations

import re
from collections.abc import Iterable
from enum import Enum

from ..basics.text import sentence, some
from ..cases.claims import Answer, Claim, Form, Ratio, Statement
from ..cases.model import Need, Requirement
from ..cases.oracle import ARITHMETIC, COMPARISONS
from .causes import Inability, Reason, Symptom, Why
from .defects import Defect

_REASONS = {
    Why.TOO_EARLY: "not required before {}",
    Why.LACKS_FEATURE: "needs {}",
    Why.UNABLE: "{}",
    Why.LIBRARY_UNABLE: "{}",
    Why.TOOLCHAIN_HEADER: "needs <{}>, which the toolchain lacks or cannot offer here",
    Why.LACKS_HEADER: "needs <{}>, which the library lacks or cannot offer here",
    Why.BROKEN_HEADER: "needs <{}>, which does not compile, and not by a fault shown in <ratio>",
    Why.FOREIGN_HEADER: "needs <{}> from the same library: their private names may clash",
    Why.AS_IN_PLAIN_BUILD: "it fails in a plain build too, and counts there",
    Why.NOT_OF_RATIO: "it fails without <ratio> too",
    Why.REFUSED: "the library refuses it",
    Why.ACCEPTED: "it compiles, but must be ill-formed",
    Why.REJECTED: "it does not compile",
    Why.NOT_LINKED: "it does not compile or link",
    Why.CONTROL_REJECTED: "its control, a valid use of the same facility, does not compile",
    Why.FILE_REJECTED: "the file does not build even without its cases",
    Why.OTHER_RESULT: "the library gives another result",
    Why.UNDECLARED: "it uses a name that the library does not declare",
    Why.CONFLICT: "it compiles alone, but not in one program with another valid statement",
    Why.CLASH: "the two headers do not compile together",
    Why.BREAKS_HEADER: "<{}> does not compile, because of <ratio>",
    Why.NAME_TAKEN: "a program that uses the name does not compile",
    Why.NO_HEADER_UNIT: "the header cannot be built as a header unit",
    Why.NO_MODULE: "the module std does not build, because of a name of <ratio>",
    Why.COMPILER_FAULT: "{}",
    Why.NOT_POINTED_AT: "the compiler failed without pointing at the case. Check its output",
    Why.MISSING_HEADER: "a header other than <ratio> is missing or unusable. Check the include path",
}
_SUBJECTS: dict[str, str] = {
    Need.INTMAX_64: "a 64-bit intmax_t",
    Need.INTMAX_128: "a 128-bit intmax_t",
    Need.STANDARD_HEADER: "the library to be <ratio> in namespace std",
    Inability.FREESTANDING: "the toolchain has no working freestanding mode",
    Inability.LINK: "the toolchain cannot link a program",
    Inability.MISS_A_DEFINITION: "with these flags, a program links even if a definition is missing",
    Inability.CWG2387: "the compiler lacks CWG 2387, on which the C++23 declarations of the _v forms rely",
    Inability.CHANGE_FOLDER: "with this compiler, modules need the paths among the flags to be absolute",
    Inability.HEADER_UNIT: "the compiler cannot build and import a header unit",
    Inability.IMPORT_SPECIALIZATIONS: "the compiler cannot import a header unit with its partial specializations",
    Inability.FIND_MODULE: "the library has no source for the module std beside its <ratio>",
    Inability.MODULE: "the library's module std does not build, or cannot be imported",
    Inability.IMPORT_MODULE: "the compiler cannot build and import a module",
    Inability.FREESTANDING_HEADERS: "<cstdint> or <type_traits> does not compile as freestanding",
}
_MODES: dict[str, str] = {
    Need.NDEBUG: "with NDEBUG defined",
    Need.FREESTANDING: "in a freestanding build",
    Need.HEADER_UNIT: "as a header unit",
    Need.STD_MODULE: "in the module std",
}
# {0} is the subject, and {1} the ending of a verb.
_CAUSES = {
    Symptom.NONE: "",
    Symptom.BROKEN: "The header does not compile",
    Symptom.NO_RATIO: "The header does not declare ratio",
    Symptom.ONLY_IN_MODE: "<ratio> goes wrong only {0}",
    Symptom.CLASH: "<ratio> clashes with another header",
    Symptom.BREAKS_HEADERS: "<ratio> breaks other parts of its own library",
    Symptom.TAKES_NAMES: "The header takes names that are a program's",
    Symptom.MISSING: "Names are missing: {0}",
    Symptom.REJECTS: "{0} reject{1} valid operands",
    Symptom.WRONG_RESULT: "{0} give{1} a wrong result",
    Symptom.INCONSTANT: "{0} give{1} no constant",
    Symptom.WRONG_BASE: "{0} derive{1} from the wrong base",
    Symptom.NOT_A_RATIO: "{0} name{1} a class that is not a ratio",
    Symptom.TAKES_NON_RATIO: "{0} accept{1} an operand that is not a ratio",
    Symptom.TAKES_INVALID: "{0} accept{1} an ill-formed ratio as an operand",
    Symptom.DIVIDES_BY_ZERO: "{0} accept{1} a divisor of zero",
    Symptom.OVERFLOWS: "{0} accept{1} a result that does not fit",
}
_OF_RATIO = {
    Symptom.REJECTS: "ratio rejects valid arguments",
    Symptom.WRONG_RESULT: "ratio has a wrong num or den",
    Symptom.TAKES_INVALID: "ratio accepts ill-formed arguments",
}


def reason(found: Reason) -> str:
    subject = _SUBJECTS[found.subject] if isinstance(found.subject, Enum) else found.subject
    return sentence(_REASONS[found.kind].format(subject)) if found.kind else ""


def cause(kind: Symptom, subjects: list[str]) -> str:
    table = _CAUSES | _OF_RATIO if subjects == ["ratio"] else _CAUSES
    names = [_MODES.get(subject, subject) for subject in subjects] or ["a template"]
    if len(names) > 4:
        templates = {name.removeprefix("ratio_").removesuffix("_v") for name in names}
        comparisons = "The _v forms" if all(n.endswith("_v") for n in names) else "The comparisons"
        groups = (
            ({*ARITHMETIC, *COMPARISONS}, "All templates"),
            ({*COMPARISONS}, comparisons),
        )
        others = f"{names[0]}, {names[1]} and others"
        return table[kind].format(
            next((words for each, words in groups if templates == each), others), ""
        )
    listed = " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
    return table[kind].format(listed, "s" if len(names) == 1 else "")


def defect(found: Defect, requirement: Requirement) -> str:
    """A few words for it. `requirement` is its example's."""
    example = found.example
    if example.reason_kind is Why.CONFLICT:
        return "Valid statements cannot share a program"
    if not example.cause_kind:
        names = _without_variables(case.facility for case in found.direct)
        where = f", in {' and '.join(names)}" if 0 < len(names) <= 2 else ""
        rule = (
            example.rule.partition(". ")[0].removesuffix(".")
            or requirement.title
            or example.paragraph
        )
        return f'"{rule}" does not hold{where}'
    subjects = _without_variables(case.cause_subject for case in found.direct)
    return cause(example.cause_kind, ["ratio"] if "ratio" in subjects else subjects)


def reason_for_list(found: Defect, requirement: Requirement) -> str:
    words, answer = defect(found, requirement), found.example.answer
    return f"{words}: {answer}." if answer else f"{words}."


def _without_variables(names: Iterable[str]) -> list[str]:
    """A _v form goes without saying beside its class."""
    known = set(names) - {""}
    return sorted(n for n in known if not (n.endswith("_v") and n.removesuffix("_v") in known))


def is_undeclared(name: str) -> str:
    return f"{name} is not declared"


def conflict(statements: list[Statement]) -> str:
    shown = (_cpp(each.claim.subject if each.claim else each.cpp) for each in statements)
    return f"{' and '.join(shown)} compile alone, but not in one program"


def needing(header: str) -> str:
    return f"what needs <{header}>"


def takes(names: list[str]) -> str:
    return f"The header takes {some(names, 200)}; a program may use each for itself"


def clash(header: str, names: list[str]) -> str:
    if not names:
        return f"<ratio> and <{header}> each work alone, but not in one program"
    return f"<ratio> and <{header}> both declare {', '.join(names)}"


def breaks(user: str, name: str) -> str:
    """`user` is a header, or the module."""
    if not name:
        return f"{user} does not compile, and the first error is in <ratio>"
    return f"{user} fails on {name}, which it expects of <ratio>"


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


def is_lazy(claim: Claim) -> str:
    return f"{claim.facility} checks nothing until a member is used"


def is_rejected(claim: Claim) -> str:
    is_macro = claim.facility == claim.subject
    return f"{_cpp(claim.subject)} {'is not defined' if is_macro else 'does not compile'}"


def is_inconstant(claim: Claim) -> str:
    return f"{_cpp(claim.subject)} compiles, but is not a constant; it must be {_cpp(claim.wanted)}"


def _cpp(value: Ratio | bool | str | None) -> str:
    """Without the std:: of the library's own names."""
    if isinstance(value, bool):
        return str(value).lower()
    text = value.cpp if isinstance(value, Ratio) else str(value)
    return re.sub(r"\bstd::(?=ratio|[a-z]+\b(?!_))", "", text)
