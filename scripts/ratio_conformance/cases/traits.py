"""What is special about a claim's operands. Failures that share a trait may share a defect."""

from __future__ import annotations

import math
from fractions import Fraction

from .claims import Claim
from .oracle import ARITHMETIC, M, formula

# Each disguise of an operand that is no ratio is a trait too.
LARGE, LIMIT, NEGATIVE, ZERO, CANCELS = "large", "limit", "negative", "zero", "cancels"
NOT_A_RATIO, ZERO_DENOMINATOR, MOST_NEGATIVE = "not-a-ratio", "zero-denominator", "most-negative"
FIRST, SECOND = "first", "second"  # The operand that is ill-formed.
TOO_LARGE = "too-large"
LET_THROUGH = "let-through"  # The compiler accepts the overflow of their cross products.
NARROWED = "narrowed"  # The header uses __int128, from which the compiler lets a value be narrowed.
UNKNOWN = "unknown"  # The operands are themselves results, or are not written beside the template.

_SMALL = 2**15


def traits_of(claim: Claim | None) -> frozenset[str]:
    if not claim or not claim.operands:
        return frozenset([UNKNOWN] if claim else [])
    flaws = [_flaw(r.n, r.d) for r in claim.operands] if not claim.disguises else claim.disguises
    if any(flaws):
        places = [place for place, flaw in zip((FIRST, SECOND), flaws) if flaw]
        sort = [NOT_A_RATIO] if claim.disguises else []
        return frozenset(filter(None, [*flaws, *places, *sort]))
    fractions = [(r.n, r.d) for r in claim.operands]
    found = {}
    if (operation := claim.facility.removeprefix("ratio_")) in ARITHMETIC:
        first, second, y = formula(operation, *fractions)
        if y == 0:
            return frozenset([ZERO_DENOMINATOR])
        u, v = Fraction(first + second, y).as_integer_ratio()
        found[TOO_LARGE] = max(abs(u), v) > M
        found[MOST_NEGATIVE] = (u == -M - 1 and v <= M) or (-M <= u < 0 and v == M + 1)
        fractions += [(first + second, y), (u, v)]
        found[NEGATIVE] = second < 0
    terms = [term for fraction in fractions for term in fraction]
    found[NEGATIVE] = found.get(NEGATIVE, False) or min(terms) < 0
    found[LARGE] = max(map(abs, terms)) > _SMALL
    found[LIMIT] = M in map(abs, terms)
    found[ZERO] = 0 in terms
    found[CANCELS] = any(math.gcd(*fraction) > 1 for fraction in fractions)
    return frozenset(trait for trait, holds in found.items() if holds)


def _flaw(n: int, d: int) -> str:
    return ZERO_DENOMINATOR if d == 0 else MOST_NEGATIVE if -M - 1 in (n, d) else ""
