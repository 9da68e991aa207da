"""The last steps of the foundations: ratio, and then each template, is right for small values."""

from __future__ import annotations

import math
from fractions import Fraction

from ..cases import spelling
from ..cases.claims import Claim, Form, Ratio, Statement
from ..cases.model import Kind
from ..cases.oracle import REDUCTION, TEMPLATES, Expression, rule
from ..results import defects
from ..results.causes import Cause, CauseKind
from ..verdicts.sifting import Sifter
from . import parts
from .declarations import rejected
from .findings import Finding, findings_in

SUPPORT = "".join(f'#include "support/{name}.h"\n' for name in ("answers", "has_terms", "same"))

# The first that is wrong becomes the example, so the plainest come first.
_RATIOS = [
    (1, 2),
    (2, 4),
    (6, 3),
    (3, 3),
    (12, 18),
    (0, 1),
    (-1, 2),
    (1, -2),
    (-2, -4),
    (-6, 4),
    (0, -5),
]
_PAIRS = [
    ((1, 2), (1, 3)), ((1, 3), (1, 2)), ((1, 2), (1, 2)), ((2, 3), (3, 4)), ((1, 4), (3, 4)),
    ((3, 2), (5, 3)), ((5, 2), (4, 3)), ((6, 1), (3, 1)), ((2, 1), (7, 2)), ((2, 4), (1, 2)),
    ((-1, 2), (1, 3)), ((1, 2), (-2, 3)), ((-1, 2), (-1, 3)), ((0, 1), (2, 3)), ((2, 3), (0, 1)),
]  # fmt: skip


def statements_on(name: str) -> list[Statement]:
    """Returns assertions on small values for ratio or for one of the templates."""
    if name == "ratio":
        expressions = [Expression(REDUCTION, (each,)) for each in _RATIOS]
    else:
        template = name.removeprefix("ratio_")
        expressions = [Expression(template, pair) for pair in _PAIRS if template in TEMPLATES]
    rulings = ((expression, rule(expression)) for expression in expressions)
    return [
        spelling.statement("small", expression, ruling.value)
        for expression, ruling in rulings
        if ruling.kind is Kind.MUST_COMPILE
    ]


def member_types() -> dict[Claim, str]:
    """Returns claims about the member `type`, each with its assertion."""
    claims = (
        Claim(
            Form.TYPE,
            f"{r.cpp}::type",
            spelling.ratio(Fraction(*r.terms).as_integer_ratio()),
            "ratio",
        )
        for r in map(spelling.ratio, _RATIOS)
    )
    return {claim: f'static_assert({spelling.condition(claim)}, "");' for claim in claims}


def type_finding(sifter: Sifter, has_terms: bool) -> Finding | None:
    """Returns a finding if `type` is wrong for a ratio whose num and den are right."""
    _, sound = parts.ratio_findings(map(spelling.ratio, _RATIOS), sifter, has_terms)
    claims = [
        claim for claim, terms in zip(member_types(), _RATIOS) if spelling.ratio(terms) in sound
    ]
    findings = findings_in(claims, sifter)
    for claim in filter(findings.__contains__, claims):
        got, wanted = findings[claim].got, claim.wanted
        n, d = (got and got.arguments) or (0, 0)
        is_equal = d and isinstance(wanted, Ratio) and n * wanted.d == wanted.n * d
        of_form = CauseKind.NEGATIVE_DEN if d < 0 and math.gcd(n, d) == 1 else CauseKind.UNREDUCED
        symptom = of_form if is_equal else CauseKind.WRONG_RESULT
        answer = findings[claim].answer
        return Finding(Cause(symptom, "type"), answer, "member-type", claim, foundation="type")
    return None


def value_findings(names: list[str], sifter: Sifter, has_terms: bool) -> list[Finding]:
    """Returns, for each of the names, the first finding of each symptom that is its own."""
    statements = {each.cpp: each for name in names for each in statements_on(name)}
    failing = rejected(statements, sifter)
    wrong = {cpp: each for cpp, each in statements.items() if cpp in failing}
    first: dict[tuple[str, CauseKind], Finding] = {}
    for finding in parts.first_findings(wrong, sifter, has_terms).values():
        kind, subject, _ = finding.cause
        first.setdefault((subject, kind), finding._replace(foundation=_step(kind, subject)))
    return [finding for (subject, _), finding in first.items() if subject in names]


def _step(symptom: CauseKind, name: str) -> str:
    """Returns the name of the problem that a finding belongs to."""
    if name == "ratio":
        return f"ratio {symptom.value}"
    if symptom in (CauseKind.WRONG_BASE, CauseKind.NOT_A_RATIO, CauseKind.NEGATIVE_DEN):
        return str(symptom.value)  # One decision in a library settles these for every template.
    return defects.family_of(name)
