// [ratio.arithmetic]/1: Arithmetic is exact on generated operands.
// requirement: arithmetic-result; sweep: values, 848 cases

#include <ratio>

#include "support/same.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile. For example:
//   static_assert(same<std::ratio_add<std::ratio<5, 1>, std::ratio<11, 9>>, std::ratio<56, 9>>::value, "add_5over1_11over9");
//   static_assert(same<std::ratio_multiply<std::ratio<0, 2>, std::ratio<9, 9>>, std::ratio<0, 1>>::value, "multiply_0over2_9over9");
//   static_assert(same<std::ratio_divide<std::ratio<6, 8>, std::ratio<-6, 2>>, std::ratio<-1, 4>>::value, "divide_6over8_neg6over2");
// To print them all: scripts/ratio-conformance explain ratio.arithmetic/p1/sweep
