// Results up to the edges of the range, which must be exact in each kind of build.

// repeats: ratio.general/p1/range
// repeats: ratio.ratio/p2/lowest_terms
// repeats: ratio.arithmetic/p1/add
// repeats: ratio.arithmetic/p1/subtract
// repeats: ratio.arithmetic/p1/multiply
// repeats: ratio.arithmetic/p1/divide
// repeats: ratio.comparison/equal
// repeats: ratio.comparison/not_equal
// repeats: ratio.comparison/p1/less
// repeats: ratio.comparison/less_equal
// repeats: ratio.comparison/greater
// repeats: ratio.comparison/greater_equal
// repeats: ratio.syn/variables
// repeats: ratio.syn/si
