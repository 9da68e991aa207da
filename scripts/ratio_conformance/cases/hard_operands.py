"""Families of operands, each aimed at a place where implementations break.

A family draws one pair. It may miss, with a term out of range or another kind of case than the
caller wants; the caller asks the oracle and draws again.
"""

import math
import random
from collections.abc import Callable, Sequence
from typing import TypeVar

from .oracle import M, Operand

T = TypeVar("T")
Pair = tuple[Operand, Operand]

# Where a number is split, where a double or a float runs out, and where a product stops fitting.
_EDGES = sorted(
    {2**bits + step for bits in (15, 16, 24, 31, 32, 33, 48, 53, 62) for step in (-1, 0, 1)}
    | {high << 32 | low for high in (1, 2**30, 2**31 - 1) for low in (0, 1, 2**31, 2**32 - 1)}
    | {math.isqrt(M), math.isqrt(M) + 1, M // 3, M - 2, M - 1, M, 10**9, 10**18}
)
_FACTORS_OF_M = (7, 7, 73, 127, 337, 92737, 649657)


class Dice:
    """Built on random() alone, the one method whose sequence Python promises to keep."""

    def __init__(self, seed: str) -> None:
        self._random = random.Random(seed).random

    def between(self, low: int, high: int) -> int:
        draw = int(self._random() * 2**53) << 53 | int(self._random() * 2**53)
        return low + draw % (high - low + 1)

    def pick(self, choices: Sequence[T]) -> T:
        return choices[int(self._random() * len(choices))]

    def toss(self) -> bool:
        return self._random() < 0.5

    def sign(self) -> int:
        return 1 if self.toss() else -1

    def up_to(self, limit: int) -> int:
        """A positive number whose length, not its value, is uniform."""
        bits = self.between(1, max(limit, 1).bit_length())
        return self.between(1 << bits - 1, max(1, min(limit, (1 << bits) - 1)))

    def large(self, limit: int) -> int:
        return self.between(limit // 2 + 1, max(limit, 1))


Family = Callable[[Dice], Pair]


def small(dice: Dice) -> Pair:
    def draw() -> Operand:
        return dice.between(-12, 12), dice.pick((1, 2, 3, 4, 6, 9, 10, -1, -6))

    return draw(), draw()


def edges(dice: Dice) -> Pair:
    """Terms that carry between 32-bit halves."""

    def term() -> int:
        return dice.pick(_EDGES) if dice.toss() else dice.pick((1, 1, 2, 3))

    return (dice.sign() * term(), term()), (term(), term())


def _continued_fraction(quotients: Sequence[int]) -> Operand:
    n, d = 1, 0
    for quotient in reversed(quotients):
        n, d = quotient * n + d, n
    return n, d


def long_fractions(dice: Dice) -> Pair:
    """Continued fractions that agree for a long way; all ones give Fibonacci numbers."""
    quotients = dice.pick(((1,), (1, 1, 1, 2), (1, 2, 5, 40)))
    shared = [dice.between(0, 2), *(dice.pick(quotients) for _ in range(dice.between(1, 90)))]
    first, second = (dice.pick(([], [2], [3], [1, 2], [2, 2])) for _ in range(2))
    return _continued_fraction(shared + first), _continued_fraction(shared + second)


# Sums


def sum_with_numerator(total: int, shared: int, p: int, q: int, near: int) -> Pair:
    """a/(shared p) and c/(shared q), with c close to `near`, such that a q + c p = total."""
    c = near - (near - total * pow(p, -1, q)) % q
    return ((total - c * p) // q, shared * p), (c, shared * q)


def _coprime(dice: Dice, limit: int) -> tuple[int, int]:
    p = dice.up_to(limit)
    q = dice.up_to(limit // p)
    common = math.gcd(p, q)
    return p // common, q // common


def sum_at_the_limit(dice: Dice) -> Pair:
    """The numerator lands on INTMAX_MAX, or just short of it."""
    cancelled = dice.pick((1, 1, 2, 3, dice.up_to(2**31)))
    p, q = _coprime(dice, dice.pick((6, 2**20, M // cancelled)))
    total = (M - dice.pick((0, 0, 0, 1, 2))) * cancelled
    return sum_with_numerator(total, cancelled, p, q, dice.sign() * dice.up_to(min(M, total // p)))


def _split_m(dice: Dice) -> tuple[int, int]:
    part = math.prod(factor for factor in _FACTORS_OF_M if dice.toss())
    return part, M // part


def sum_over_the_largest_denominator(dice: Dice) -> Pair:
    p, q = _split_m(dice)
    shared = dice.pick((1, 1, 2, 5))
    return (dice.up_to(p), p * shared), (dice.sign() * dice.up_to(q), q * shared)


def cancelling_sum(dice: Dice) -> Pair:
    """Large products of opposite sign leave little behind."""
    shared = dice.pick((1, 1, dice.up_to(2**30)))
    p, q = _coprime(dice, M // shared)
    near = dice.large(dice.pick((M // p // shared, M, min(M, 2 * M // p))))
    return sum_with_numerator(dice.sign() * dice.up_to(M), shared, p, q, near)


def sum_with_common_factor(dice: Dice) -> Pair:
    """The denominators share a factor, and some of it divides the numerator as well."""
    cancelled = dice.up_to(M)
    kept = dice.pick((1, dice.up_to(M // cancelled)))
    p, q = _coprime(dice, M // cancelled // kept)
    total = cancelled * dice.up_to(min(M, M // cancelled * (p + q)))
    return sum_with_numerator(total, cancelled * kept, p, q, dice.sign() * dice.up_to(M))


def sum_needing_long_division(dice: Dice) -> Pair:
    """A two-word numerator, over a divisor whose top half makes a poor guess at each digit."""
    bits = dice.between(32, 46)
    hard = 2**bits + 2 ** (bits - 31) * dice.pick((1, 1, 2, 2**10)) - 1
    shared = dice.pick((hard, hard, hard, dice.large(2**bits), dice.large(2 ** (bits - 20))))
    p = dice.large(min(M // shared, 2**31))
    q = p - 1 or 1
    total = shared * dice.large(min(M, M // shared * p))
    return sum_with_numerator(total, shared, p, q, dice.pick((dice.large(M), -dice.up_to(M))))


def sum_with_the_longest_quotient(dice: Dice) -> Pair:
    """A divisor just over half a word leaves a large first digit, and the second is nearly full."""
    shared = dice.pick((2**32 + dice.up_to(2**28), 2**33 - dice.up_to(2**28))) | 1
    p = M // shared - dice.between(0, 1000)
    near = M - dice.up_to(2**60)
    quotient = (near + M - dice.large(2**59)) * p // shared | 0xFF00_0000
    return sum_with_numerator(quotient * shared, shared, p, p - 1, near)


def _wide_multiple_of(shared: int, dice: Dice) -> Pair:
    p, q = dice.between(1, 30) * 2 + 1, dice.pick((67, 71, 73))
    near = dice.sign() * dice.large(M)
    total = (dice.large(M) * q + near * p) // shared * shared
    return sum_with_numerator(total, shared, p, q, near)


def sum_over_a_power_of_two(dice: Dice) -> Pair:
    """A wrong high word still cancels against a power of two, and so gives a result that fits."""
    return _wide_multiple_of(2 ** dice.between(12, 40), dice)


def sum_that_fits_half_cancelled(dice: Dice) -> Pair:
    """The low word shows the common twos, which make it fit. The odd factor needs both words."""
    return _wide_multiple_of(2 ** dice.between(12, 36) * dice.pick((3, 7, 11, 101)), dice)


# Products


def product_at_the_limit(dice: Dice) -> Pair:
    x = dice.pick((dice.up_to(M), dice.pick(_EDGES)))
    x, y = dice.pick((_split_m(dice), (x, M // x)))
    return (x, dice.pick((1, 1, 5, 11))), (y, dice.pick((1, 1, 13)))


def product_that_cancels(dice: Dice) -> Pair:
    """Each numerator shares a factor with the other denominator."""
    f, g = dice.up_to(M), dice.pick((1, dice.up_to(M)))
    n1, d2 = dice.up_to(M // f), dice.up_to(M // f)
    n2, d1 = dice.up_to(M // max(g, n1)), dice.up_to(M // max(g, d2))
    return (n1 * f, d1 * g), (n2 * g, d2 * f)


def product_that_cancels_to_the_limit(dice: Dice) -> Pair:
    x, y = _split_m(dice)
    f, g = dice.up_to(M // x), dice.up_to(M // y)
    return (x * f, g), (y * g, f)


# Comparisons


def neighbours(dice: Dice) -> Pair:
    """The cross products differ by one, so that any lost bit or carry can change the answer."""
    limit = dice.pick((2**16, math.isqrt(M), 2**32, 2**33, 2**48, M, M))
    a, b = (dice.pick((dice.large(limit),) * 3 + (dice.pick(_EDGES),)) for _ in range(2))
    common = math.gcd(a, b)
    a, b = a // common, b // common
    d = pow(a, -1, b) or 1
    return (a, b), ((a * d - 1) // b, d)


def products_alike_in_one_word(dice: Dice) -> Pair:
    """The cross products agree in their low 32 or 64 bits, or nearly."""
    modulus = dice.pick((2**32, 2**64))
    limit = M if modulus > M else math.isqrt(M)
    a, b, d = dice.up_to(limit), dice.large(limit) | 1, dice.large(limit)
    return (a, b), ((a * d + dice.pick((0, 0, 1, -1))) * pow(b, -1, modulus) % modulus, d)


def products_either_side_of_a_word(dice: Dice) -> Pair:
    boundary = dice.pick((2**31, 2**32, M, 2**63, 2**64, 2**65, 2**96))
    b, d = (dice.large(math.isqrt(boundary)) for _ in range(2))
    return (boundary // d, b), (boundary // b + dice.pick((0, 1)), d)


def nearly_the_same_terms(dice: Dice) -> Pair:
    """Equal but for a common factor, a sign or one bit."""
    n, d = dice.up_to(M), dice.up_to(M)
    scale = dice.sign() * dice.up_to(M // max(n, d))
    bit = 1 << dice.pick((0, 16, 31, 32, 62))
    return (n, d), dice.pick(((n * scale, d * scale), (-n, d), (n ^ bit, d), (n, d ^ bit or 1)))


# Results that do not fit


def _past_the_limit(dice: Dice) -> int:
    """Just too large, or wrapping to something plausible in a signed or an unsigned word."""
    return dice.pick((M, M, 2**64, 2**64 + M - 2**20, 3 * 2**64)) + dice.up_to(2**20)


def sum_past_the_limit(dice: Dice) -> Pair:
    cancelled = dice.pick((1, 1, 2, 3, dice.up_to(2**20)))
    p, q = _coprime(dice, dice.pick((6, 2**20, M // cancelled)))
    total = _past_the_limit(dice) * cancelled
    near = dice.pick((total // (p + q), dice.sign() * dice.up_to(M)))
    return sum_with_numerator(total, cancelled, p, q, near)


def product_past_the_limit(dice: Dice) -> Pair:
    x = dice.pick((dice.up_to(M), dice.up_to(2**40), dice.pick(_EDGES)))
    return (x, dice.pick((1, 1, 5, 11))), (_past_the_limit(dice) // x + 1, dice.pick((1, 1, 13)))


def sum_over_too_large_a_denominator(dice: Dice) -> Pair:
    (p, _), (q, _) = product_past_the_limit(dice)
    shared = dice.pick((1, 1, 2, 6))
    return (1, p * shared), (dice.sign(), q * shared)


OVERFLOWING_FACTORS = (
    (2**32, 2**31),  # Exactly 2^63, whose negative is still an intmax_t.
    (3, (2**63 + 1) // 3),
    (2**32 - 1, 2**32 - 5),  # Only the low halves overflow.
    (2**32 + 2**31, 2**31 - 1),  # No partial product overflows, but their sum does.
    (2**40 + 1, 2**24 + 1),  # Only a high half times a low half.
    (2**32 + 1, 2**32 + 3),  # Only the high halves.
    (274177, 67280421310721),  # 2^64 + 1, which wraps to 1.
)
OVERFLOWING_SUMS: tuple[Pair, ...] = (
    sum_with_numerator(M + 1, 1, 3, 5, 2**60),
    sum_with_numerator(M + 1, 1, 3, 5, -(2**60)),
    sum_with_numerator(2**64 + 1, 1, 2, 3, 2**62),
    sum_with_numerator(2**64 + 1, 1, 2, 3, -(2**60)),
    sum_with_numerator(7 * (M + 2), 7, 4, 5, M),  # Still too large once the 7 has cancelled.
    (((2**64 + 5) // 3, 1), (1, 3)),  # One product wraps to 5.
    (((2**64 + 5) // 3, 1), (-1, 3)),
    ((1, 274177), (1, 67280421310721)),  # The denominator wraps to 1.
    ((1, 274177), (-1, 67280421310721)),
    ((1, 3 * 2**31), (1, 5 * 2**59)),
    ((1, 3 * 2**31), (-1, 5 * 2**59)),
)
