// [ratio.arithmetic]/1: Dividing by zero is ill-formed, for generated dividends such as 0, 1 and -1.
// requirement: division-by-zero; sweep: partners, 25 cases; added: 1.1.0

#include <ratio>

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must be rejected. For example:
//   using divide_1over1_0over1 = std::ratio_divide<std::ratio<1, 1>, std::ratio<0, 1>>;
//   using divide_0over1_0overneg5 = std::ratio_divide<std::ratio<0, 1>, std::ratio<0, -5>>;
//   using divide_2over3_0over1 = std::ratio_divide<std::ratio<2, 3>, std::ratio<0, 1>>;
// To print them all: scripts/ratio-conformance explain ratio.arithmetic/p1/sweep_no_quotient
