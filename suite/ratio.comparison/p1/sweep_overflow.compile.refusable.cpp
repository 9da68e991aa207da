// [ratio.comparison]/1: An ordering of generated operands whose cross products do not fit is exact or refused.
// requirement: ordering-overflow; needs: intmax-64; sweep: values, 536 cases; _v forms added: 1.1.0

#include <ratio>

#include "support/answers.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile or be refused. For example:
//   static_assert(answers<std::ratio_less<std::ratio<-3, 1>, std::ratio<-1, 9223372034707292160>>, true>::value, "less_neg3over1_neg1over9223372034707292160");
//   static_assert(!std::ratio_greater_equal_v<std::ratio<7939205054, 7632033525>, std::ratio<2044796195, 1965682081>>, "greater_equal_v_7939205054over7632033525_2044796195over1965682081");
//   static_assert(!std::ratio_less_v<std::ratio<-1725010162, 5989873811>, std::ratio<-1539827437, 5346850841>>, "less_v_neg1725010162over5989873811_neg1539827437over5346850841");
// To print them all: scripts/ratio-conformance explain ratio.comparison/p1/sweep_overflow
