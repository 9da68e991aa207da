// [ratio.comparison]/1: ratio_less is exact on generated unreduced operands, beside special values such as 0 and 1.
// requirement: ordering; sweep: partners, 370 cases; added: 1.1.0

#include <ratio>

#include "support/answers.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile. For example:
//   static_assert(!std::ratio_less_v<std::ratio<5, 1>, std::ratio<1, 1>>, "less_v_5over1_1over1");
//   static_assert(answers<std::ratio_less<std::ratio<3, 3>, std::ratio<3, 7>>, false>::value, "less_3over3_3over7");
//   static_assert(std::ratio_less_v<std::ratio<2, 3>, std::ratio<11, 3>>, "less_v_2over3_11over3");
// To print them all: scripts/ratio-conformance explain ratio.comparison/p1/sweep_less_partners
