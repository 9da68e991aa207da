// [ratio.comparison]/1: ratio_less is exact on generated operands.
// requirement: ordering; sweep: values, 1390 cases; _v forms added: 1.1.0

#include <ratio>

#include "support/answers.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile. For example:
//   static_assert(std::ratio_less_v<std::ratio<10, 5>, std::ratio<9, 4>>, "less_v_10over5_9over4");
//   static_assert(answers<std::ratio_less<std::ratio<6, 5>, std::ratio<3, 3>>, false>::value, "less_6over5_3over3");
//   static_assert(std::ratio_less_v<std::ratio<2, 10>, std::ratio<3, 10>>, "less_v_2over10_3over10");
// To print them all: scripts/ratio-conformance explain ratio.comparison/p1/sweep_less
