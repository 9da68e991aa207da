// [compliance]: Results near INTMAX_MAX are exact in a freestanding build too.
// requirement: freestanding-offered; needs: standard-header freestanding; added: 1.2.0

#include <cstdint>
#include <ratio>

#include "support/answers.h"
#include "support/has_terms.h"
#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

// This file's cases are repeated from other test files, and compiled below its own preamble.
// Each must compile. For example:
//   static_assert(has_terms<std::ratio<M - 1, M>, M - 1, M>::value, "range_just_below_one");
//   static_assert(answers<std::ratio_less<std::ratio<1, 2>, std::ratio<0>>, false>::value, "less_positive_and_zero");
//   static_assert(same<std::peta, std::ratio<1000000000000000, 1>>::value, "si_peta");
// To print them all: scripts/ratio-conformance explain compliance/limits

#include "bodies/limits.inc" // cases
