// [ratio.comparison]: The orderings <=, > and >= are exact on generated operands.
// requirement: derived-orderings; sweep: values, 2014 cases; _v forms added: 1.1.0

#include <ratio>

#include "support/answers.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile. For example:
//   static_assert(!std::ratio_greater_v<std::ratio<7, 10>, std::ratio<3, 4>>, "greater_v_7over10_3over4");
//   static_assert(std::ratio_less_equal_v<std::ratio<6, -2>, std::ratio<2, 7>>, "less_equal_v_6overneg2_2over7");
//   static_assert(std::ratio_greater_equal_v<std::ratio<3, 1>, std::ratio<-16777216, 3>>, "greater_equal_v_3over1_neg16777216over3");
// To print them all: scripts/ratio-conformance explain ratio.comparison/sweep_orderings
