// [ratio.arithmetic]/2: A generated result is ill-formed if it is just too large, or would wrap around to a small one.
// requirement: result-too-large; needs: intmax-64; sweep: overflows, 287 cases; added: 1.1.0

#include <ratio>

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must be rejected. For example:
//   using multiply_1over3_2overneg9223372036854775805 = std::ratio_multiply<std::ratio<1, 3>, std::ratio<2, -9223372036854775805>>;
//   using divide_3overneg1_1over4611686018427387903 = std::ratio_divide<std::ratio<3, -1>, std::ratio<1, 4611686018427387903>>;
//   using add_3over9223372036854775804_5over1 = std::ratio_add<std::ratio<3, 9223372036854775804>, std::ratio<5, 1>>;
// To print them all: scripts/ratio-conformance explain ratio.arithmetic/p2/sweep_overflows
