// [ratio.comparison]: <=, > and >= are exact on generated unreduced operands, beside values such as 0 and 1.
// requirement: derived-orderings; sweep: partners, 1110 cases; added: 1.1.0

#include <ratio>

#include "support/answers.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile. For example:
//   static_assert(std::ratio_less_equal_v<std::ratio<0, 1>, std::ratio<3, 3>>, "less_equal_v_0over1_3over3");
//   static_assert(std::ratio_greater_v<std::ratio<1, 1>, std::ratio<2, 3>>, "greater_v_1over1_2over3");
//   static_assert(std::ratio_greater_equal_v<std::ratio<3, 3>, std::ratio<0, 1>>, "greater_equal_v_3over3_0over1");
// To print them all: scripts/ratio-conformance explain ratio.comparison/sweep_orderings_partners
