// [ratio.comparison]: Equality is exact on generated unreduced operands, beside special values such as 0 and 1.
// requirement: equality; sweep: partners, 740 cases; added: 1.1.0

#include <ratio>

#include "support/answers.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile. For example:
//   static_assert(!std::ratio_equal_v<std::ratio<2, 4>, std::ratio<0, 1>>, "equal_v_2over4_0over1");
//   static_assert(std::ratio_not_equal_v<std::ratio<2, 4>, std::ratio<3, 7>>, "not_equal_v_2over4_3over7");
//   static_assert(answers<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<3, 7>>, true>::value, "not_equal_2over3_3over7");
// To print them all: scripts/ratio-conformance explain ratio.comparison/sweep_equality_partners
