// Computations that overflow on the way to their result. Each must be exact or refused.

// repeats: ratio.arithmetic/p2/intermediate_too_large
// repeats: ratio.arithmetic/p2/disputed
// repeats: ratio.comparison/p1/overflow
// repeats: ratio.comparison/p1/overflow_v
