// [ratio.general]/2: Every kind of type that is not a ratio is ill-formed in every template, position and pairing.
// requirement: operands-are-ratios; sweep: not-ratios, 2421 cases; added: 1.1.0

#include <ratio>

#include "support/derived.h"
#include "support/lookalike.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must be rejected. For example:
//   using add_lookalike_second_with_one = std::ratio_add<std::ratio<1, 1>, lookalike<23, 24>>;
//   constexpr auto less_pointer_twice = sizeof(std::ratio_less<std::ratio<154, 155>*, std::ratio<154, 155>*>);
//   const bool less_v_lookalike_second_with_one = std::ratio_less_v<std::ratio<1, 1>, lookalike<263, 264>>;
// To print them all: scripts/ratio-conformance explain ratio.general/p2/sweep
