"""The few words that say what a defect is."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable

from ..cases import traits
from ..cases.model import BuildKind
from ..cases.oracle import ARITHMETIC, COMPARISONS, SI_EXPONENTS
from .case_result import CaseResult
from .causes import CauseKind, ReasonKind
from .defects import Defect

_MOST_NAMES = 6

_MODES: dict[str, str] = {
    BuildKind.NDEBUG: "with NDEBUG defined",
    BuildKind.FREESTANDING: "in a freestanding build",
    BuildKind.HEADER_UNIT: "as a header unit",
    BuildKind.STD_MODULE: "in the module std",
}
# {names} are the subjects. {s} and {is_} make a verb agree with them.
_CAUSES = {
    CauseKind.NONE: "",
    CauseKind.BROKEN: "The header does not compile",
    CauseKind.NEEDS_OTHERS: "The header does not compile on its own",
    CauseKind.NO_GUARD: "The header has no working include guard",
    CauseKind.UNSIGNED_INTMAX: "intmax_t is unsigned",
    CauseKind.NARROW_INTMAX: "intmax_t has fewer than 64 bits",
    CauseKind.WRONG_INTMAX_MAX: "INTMAX_MAX is not the largest intmax_t",
    CauseKind.NO_DEFAULT: "The argument D of ratio has no default",
    CauseKind.UNREADABLE: "In ratio, {names} {is_} missing, private or of the wrong kind",
    CauseKind.NO_RATIO: "The header does not declare ratio",
    CauseKind.ONLY_IN_MODE: "<ratio> goes wrong only {names}",
    CauseKind.CLASH: "<ratio> clashes with another header",
    CauseKind.BREAKS_HEADERS: "Another header of the library fails, with an error that involves <ratio>",
    CauseKind.TAKES_NAMES: "The header uses names that belong to programs: {names}",
    CauseKind.DEFINES_KEYWORDS: "The header defines {names} as a macro",
    CauseKind.MISSING: "Names are missing: {names}",
    CauseKind.NOT_A_TYPE: "{names} {is_} declared as the wrong kind of entity",
    CauseKind.NOT_A_VARIABLE: "{names} {is_} declared, but not as a variable",
    CauseKind.UNDEFINED: "{names} {is_} declared, but never defined",
    CauseKind.REJECTS: "{names} reject{s} valid operands",
    CauseKind.WRONG_RESULT: "{names} give{s} a wrong result",
    CauseKind.UNREDUCED: "{names} give{s} a ratio that is not in lowest terms",
    CauseKind.NEGATIVE_DEN: "{names} give{s} a ratio with the sign on its denominator",
    CauseKind.INCONSTANT: "{names} give{s} no constant",
    CauseKind.WRONG_BASE: "{names} lack{s} the right bool_constant base",
    CauseKind.NOT_A_RATIO: "{names} name{s} a type that is not a ratio",
    CauseKind.TAKES_NON_RATIO: "{names} accept{s} an operand that is not a ratio",
    CauseKind.TAKES_INVALID: "{names} accept{s} an ill-formed ratio as an operand",
    CauseKind.DIVIDES_BY_ZERO: "{names} accept{s} a divisor of zero",
    CauseKind.OVERFLOWS: "{names} accept{s} a result that does not fit",
}
_OF_ONE_NAME = {
    (CauseKind.REJECTS, "ratio"): "ratio rejects valid arguments",
    (CauseKind.WRONG_RESULT, "ratio"): "ratio has a wrong num or den",
    (CauseKind.TAKES_INVALID, "ratio"): "ratio accepts {flaws}",
    (CauseKind.UNREDUCED, "type"): "The member type of ratio is not in lowest terms",
    (CauseKind.NEGATIVE_DEN, "type"): "The member type of ratio has its sign on the denominator",
    (CauseKind.WRONG_RESULT, "type"): "The member type of ratio is not ratio<num, den>",
}
_FLAWS = {traits.ZERO_DENOMINATOR: "D = 0", traits.MOST_NEGATIVE: "INTMAX_MIN as an argument"}
_GROUPS = {
    "All templates": {f"ratio_{name}" for name in (*ARITHMETIC, *COMPARISONS)},
    "All six comparisons": {f"ratio_{name}" for name in COMPARISONS},
    "All six _v forms": {f"ratio_{name}_v" for name in COMPARISONS},
}
# Where no rule supplies a headline, as in old results, it says only what was seen.
_UNEXPLAINED = {
    ReasonKind.ACCEPTED: "An ill-formed {what} compiles",
    ReasonKind.NOT_LINKED: "A valid {what} does not compile or link",
}


def of_cause(kind: CauseKind, subjects: list[str], found: Collection[str] = ()) -> str:
    """Words a symptom in some names. `found` has the traits of the operands that show it."""
    names = [_MODES.get(subject, subject) for subject in subjects] or ["a template"]
    text = _OF_ONE_NAME.get((kind, " ".join(subjects)), _CAUSES[kind])
    if kind is CauseKind.WRONG_RESULT and subjects and set(subjects) <= set(SI_EXPONENTS):
        text = "{names} {is_} the wrong ratio"
    flaws = " and ".join(words for trait, words in _FLAWS.items() if trait in found)
    one = len(names) == 1
    return text.format(
        names=_listed(names, grouped=kind is not CauseKind.MISSING),
        s="s" if one else "",
        is_="is" if one else "are",
        flaws=flaws or "ill-formed arguments",
    )


def of_defect(defect: Defect) -> str:
    example = defect.example
    if example.reason_kind is ReasonKind.CONFLICT:
        return "Valid statements cannot share a program"
    if not example.cause_kind:
        return _unexplained(defect)
    subjects = _without_variables(n for case in defect.direct for n in case.cause_subject.split())
    if example.cause_subject in ("ratio", "type"):  # The templates only pass it on.
        subjects = [example.cause_subject]
    if example.cause_kind is CauseKind.MISSING:
        missing = {case.cause_subject for case in defect.direct}
        subjects = sorted(missing, key=lambda name: (name != example.cause_subject, name))
    found = {t for c in defect.direct if c.cause_subject == "ratio" for t in c.traits.split()}
    return of_cause(example.cause_kind, subjects, found)


def of_other_mistakes(defect: Defect) -> list[str]:
    """Returns a headline for each other rule that the defect breaks for no known cause."""
    by_mistake = defaultdict(list)
    for case in defect.own_cases:
        if case.mistake and case.mistake != defect.example.mistake:
            by_mistake[case.mistake].append(case)
    return [of_defect(Defect(cases)) for cases in by_mistake.values()]


def reason_for_list(defect: Defect) -> str:
    """Returns the reason that `bless` writes for a defect."""
    headline, shown = of_defect(defect), defect.example.answer or defect.example.statement
    return f"{headline}." if shown in ("", headline) else f"{headline}: {shown.rstrip(';.')}."


def _unexplained(defect: Defect) -> str:
    example: CaseResult = defect.example
    is_a_macro = example.cause_subject and not example.facility
    if example.answer and is_a_macro:
        return example.answer
    names = _without_variables(c.facility for c in defect.direct if c.mistake == example.mistake)
    if example.mistake:
        return example.mistake.replace("{names}", _listed(names or ["A template"], grouped=True))
    if example.answer and example.reason_kind is ReasonKind.OTHER_RESULT:
        return example.answer
    is_the_file = example.reason_kind is ReasonKind.FILE_REJECTED or not names
    what = "program" if is_the_file else f"use of {_listed(names)}"
    return _UNEXPLAINED.get(example.reason_kind, "A valid {what} does not compile").format(
        what=what
    )


def _listed(names: list[str], grouped: bool = False) -> str:
    """Lists names, and says how many it leaves out."""
    if grouped and (group := next((k for k, each in _GROUPS.items() if each == set(names)), "")):
        return group
    if len(names) > _MOST_NAMES:
        return f"{', '.join(names[: _MOST_NAMES - 1])} and {len(names) - _MOST_NAMES + 1} more"
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def _without_variables(names: Iterable[str]) -> list[str]:
    """A _v form goes without saying beside its class."""
    known = set(names) - {""}
    kept = (n for n in known if not (n.endswith("_v") and n.removesuffix("_v") in known))
    return sorted(kept)
