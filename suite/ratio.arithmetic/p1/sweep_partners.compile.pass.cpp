// [ratio.arithmetic]/1: Arithmetic is exact on generated unreduced operands, beside special values such as 0 and 1.
// requirement: arithmetic-result; sweep: partners, 715 cases; added: 1.1.0

#include <ratio>

#include "support/same.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile. For example:
//   static_assert(same<std::ratio_add<std::ratio<2, 4>, std::ratio<2, 4>>, std::ratio<1, 1>>::value, "add_2over4_2over4");
//   static_assert(same<std::ratio_multiply<std::ratio<1, 1>, std::ratio<0, 1>>, std::ratio<0, 1>>::value, "multiply_1over1_0over1");
//   static_assert(same<std::ratio_divide<std::ratio<2, 7>, std::ratio<2, 4>>, std::ratio<4, 7>>::value, "divide_2over7_2over4");
// To print them all: scripts/ratio-conformance explain ratio.arithmetic/p1/sweep_partners
