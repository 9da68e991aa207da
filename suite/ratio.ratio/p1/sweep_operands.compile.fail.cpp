// [ratio.ratio]/1: An operand with D = 0 or INTMAX_MIN is ill-formed in every template, position and pairing.
// requirement: invalid-operands; sweep: invalid-ratios, 925 cases; added: 1.1.0

#include <cstdint>
#include <ratio>

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must be rejected. For example:
//   using multiply_zero_denominator_twice = std::ratio_multiply<std::ratio<74, 0>, std::ratio<74, 0>>;
//   constexpr auto greater_zero_denominator_both = sizeof(std::ratio_greater<std::ratio<-195, 0>, std::ratio<196, 0>>);
//   const bool equal_v_zero_over_zero_first_with_integer = std::ratio_equal_v<std::ratio<0, 0>, std::ratio<5, 1>>;
// To print them all: scripts/ratio-conformance explain ratio.ratio/p1/sweep_operands
