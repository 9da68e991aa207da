// The main ill-formed programs, which each kind of build must reject.

// repeats: ratio.ratio/p1/zero_denominator
// repeats: ratio.ratio/p1/most_negative
// repeats: ratio.arithmetic/p1/divide_by_zero
// repeats: ratio.arithmetic/p2/sum_too_large
// repeats: ratio.arithmetic/p2/difference_too_large
// repeats: ratio.arithmetic/p2/product_too_large
// repeats: ratio.arithmetic/p2/quotient_too_large
// repeats: ratio.general/p2/partners
// repeats: ratio.general/p2/partners_v
