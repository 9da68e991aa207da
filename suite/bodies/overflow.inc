// Overflow on the way to a result, which is then exact or refused.

// repeats: ratio.arithmetic/p2/intermediate_too_large
// repeats: ratio.arithmetic/p2/disputed
// repeats: ratio.comparison/p1/overflow
// repeats: ratio.comparison/p1/overflow_v
