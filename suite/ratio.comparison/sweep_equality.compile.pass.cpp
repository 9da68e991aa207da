// [ratio.comparison]: ratio_equal and ratio_not_equal are exact on generated operands.
// requirement: equality; sweep: values, 2238 cases; _v forms added: 1.1.0

#include <ratio>

#include "support/answers.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile. For example:
//   static_assert(!std::ratio_equal_v<std::ratio<10, 2>, std::ratio<8, 3>>, "equal_v_10over2_8over3");
//   static_assert(std::ratio_not_equal_v<std::ratio<1, 4>, std::ratio<1, -4>>, "not_equal_v_1over4_1overneg4");
//   static_assert(answers<std::ratio_not_equal<std::ratio<81, 164>, std::ratio<202, 409>>, true>::value, "not_equal_81over164_202over409");
// To print them all: scripts/ratio-conformance explain ratio.comparison/sweep_equality
