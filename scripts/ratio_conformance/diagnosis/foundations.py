"""The basic things on which every case relies, checked once for a configuration and in order.

1. The header compiles, also alone and twice.
2. intmax_t is signed, and has at least 64 bits.
3. Each name is declared, is of the right kind, and is defined.
4. ratio has readable members, and they are right for small arguments.
5. Each template is right for small operands.

A step that is broken is one problem. A failing case follows from it only if the case uses it.
"""

from __future__ import annotations

import contextlib
import re
from dataclasses import dataclass, field

from ..cases.claims import Statement
from ..cases.oracle import COMPARISONS, SI_EXPONENTS
from ..results.causes import Cause, CauseKind
from ..verdicts.sifting import PreambleRejected, Sifter
from . import declarations, small_values
from .findings import Finding
from .parts import built_on

_WRONG_VALUE = {CauseKind.WRONG_RESULT, CauseKind.REJECTS, CauseKind.INCONSTANT}
_WRONG_FORM = {CauseKind.UNREDUCED, CauseKind.NEGATIVE_DEN}
_READS_TERMS = re.compile(r"(::|\.)(num|den)\b")
_MISSED_CHECK = {CauseKind.OVERFLOWS, CauseKind.DIVIDES_BY_ZERO}


@dataclass
class Foundations:
    start: str = declarations.RATIO  # Lines that include <ratio> successfully.
    of_everything: Finding | None = None  # No case can be expected to pass beside this finding.
    of_inclusion: dict[CauseKind, Finding] = field(default_factory=dict)
    of_names: dict[str, Finding] = field(default_factory=dict)  # These cannot be used at all.
    of_members: dict[str, Finding] = field(default_factory=dict)
    of_values: list[Finding] = field(default_factory=list)

    @property
    def has_terms(self) -> bool:
        """Whether num and den can be read."""
        return "terms" not in self.of_members

    def behind_statement(self, statement: Statement, with_helpers: str) -> Finding | None:
        """Returns the finding of something that the statement uses and that cannot be used.

        `with_helpers` is the statement together with the helpers of ours that it uses.
        """
        if any(len(ratio.arguments) == 1 for ratio in statement.ratios) and "D" in self.of_members:
            return self.of_members["D"]
        if finding := next(filter(None, map(self.of_names.get, statement.names)), None):
            return finding
        if not self.has_terms and _READS_TERMS.search(with_helpers):
            return self.of_members["terms"]
        finding = self.behind_member_type(statement)
        return finding if finding and finding.cause.kind is CauseKind.UNREADABLE else None

    def behind_member_type(self, statement: Statement) -> Finding | None:
        """Returns the finding of ratio's member `type`, if the statement uses that member."""
        is_of_a_ratio = statement.facility.removeprefix("ratio_") not in COMPARISONS
        return self.of_members.get("type") if is_of_a_ratio and "::type" in statement.cpp else None

    def behind_finding(self, finding: Finding) -> Finding | None:
        """Returns the finding on small values that explains a finding found in one case."""
        kind, name, _ = finding.cause
        if kind in _WRONG_FORM and name != "ratio" and (of_ratio := self.of_reduction()):
            return of_ratio
        own = self._of(name)
        if same := [each for each in own if each.cause.kind is kind]:
            return same[0]
        if kind in _MISSED_CHECK:  # A check cannot be expected of a template that miscalculates.
            return next((each for each in own if each.cause.kind is CauseKind.WRONG_RESULT), None)
        # An unreduced sum can overflow early, but it does not account for a wrong number.
        of_values = _WRONG_VALUE if kind is CauseKind.WRONG_RESULT else _WRONG_VALUE | _WRONG_FORM
        is_related = kind in of_values and name != "ratio"
        return next((each for each in own if is_related and each.cause.kind in of_values), None)

    def behind_names(self, statement: Statement) -> Finding | None:
        """Returns a finding in the results of a template, for a statement with unknown operands."""
        names = [basic for name in statement.names if name != "ratio" for basic in built_on(name)]
        return next((f for name in names for f in self.of_values if f.cause.subject == name), None)

    def of_reduction(self) -> Finding | None:
        """Returns the finding, if any, by which ratio reduces wrongly. Operations rely on that."""
        wrong = (f for f in self._of("ratio") if f.cause.kind is CauseKind.WRONG_RESULT)
        return next(wrong, self.of_members.get("type"))

    def _of(self, name: str) -> list[Finding]:
        return [each for each in self.of_values if each.cause.subject == name]


def of_library(sifter: Sifter) -> Foundations:
    """Returns the foundations of the library that the sifter compiles for."""
    return sifter.build.once("foundations", lambda: _check(sifter))


def _check(sifter: Sifter) -> Foundations:
    names = declarations.names_in(sifter.build.configuration)
    if _all_hold(names, sifter):
        return Foundations()
    start, findings = declarations.header_findings(sifter)
    found = Foundations(start, of_inclusion={finding.cause.kind: finding for finding in findings})
    # A wrong intmax_t may well be why the header does not compile, so it is named first.
    found.of_everything = declarations.intmax_finding(sifter) or found.of_inclusion.get(
        CauseKind.BROKEN
    )
    # Our own programs may not compile beside a header that takes their names. What is found stands.
    with contextlib.suppress(PreambleRejected):
        if start:
            _check_declarations(found, names, sifter.with_preamble(start + declarations.HELPERS))
        if not found.of_everything:
            _check_values(found, names, sifter.with_preamble(start + small_values.SUPPORT))
    return found


def _all_hold(names: list[str], sifter: Sifter) -> bool:
    """One compilation settles it for most libraries."""
    lines = [declarations.RATIO * 2, small_values.SUPPORT, *declarations.INTMAX_T.values()]
    lines += [cpp for cpp, _, _ in declarations.USES_OF_RATIO.values()]
    lines += small_values.member_types().values()
    lines += [each.cpp for name in ("ratio", *names) for each in small_values.statements_on(name)]
    lines += [f"using as_type_{name} = std::{name};" for name in names if name in SI_EXPONENTS]
    return sifter.compile(sifter.spell("\n".join(lines))).accepted


def _check_declarations(found: Foundations, names: list[str], sifter: Sifter) -> None:
    of_ratio = declarations.name_findings(["ratio"], sifter).get("ratio")
    if not of_ratio or of_ratio.cause.kind is not CauseKind.NO_RATIO:
        found.of_names = declarations.name_findings(names, sifter)
    found.of_everything = found.of_everything or of_ratio
    if not found.of_everything:
        found.of_members = declarations.member_findings(sifter)
        if terms := [name for name in ("num", "den") if name in found.of_members]:
            cause = Cause(CauseKind.UNREADABLE, " ".join(terms))
            found.of_members["terms"] = found.of_members[terms[0]]._replace(cause=cause)
            for name in terms:
                del found.of_members[name]


def _check_values(found: Foundations, names: list[str], sifter: Sifter) -> None:
    if "type" not in found.of_members and (
        finding := small_values.type_finding(sifter, found.has_terms)
    ):
        found.of_members["type"] = finding
    # A template that cannot be formed at all is unusable through whatever it is built on.
    for name in (name for name in names if name not in found.of_names):
        basics = [found.of_names.get(each) for each in built_on(name)] + [
            *found.of_members.values()
        ]
        below = next(
            (f for f in basics if f and f.cause.kind not in _WRONG_VALUE | _WRONG_FORM), None
        )
        claim = next((each.claim for each in small_values.statements_on(name)), None)
        if below and claim and declarations.rejected([claim.formation], sifter):
            found.of_names[name] = below
    usable = [name for name in names if name not in found.of_names]
    usable = ["ratio", *usable] if found.has_terms else usable
    found.of_values = small_values.value_findings(usable, sifter, found.has_terms)
