// [ratio.ratio]/2: Generated terms are reduced, and the sign goes to num.
// requirement: lowest-terms; sweep: values, 262 cases

#include <cstdint>
#include <ratio>

#include "support/has_terms.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile. For example:
//   static_assert(has_terms<std::ratio<1, 4>, 1, 4>::value, "reduce_1over4");
//   static_assert(has_terms<std::ratio<11, 9>, 11, 9>::value, "reduce_11over9");
//   static_assert(has_terms<std::ratio<198320340, 256>, 49580085, 64>::value, "reduce_198320340over256");
// To print them all: scripts/ratio-conformance explain ratio.ratio/p2/sweep
