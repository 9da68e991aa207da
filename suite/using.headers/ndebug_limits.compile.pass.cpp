// [using.headers]: Results near INTMAX_MAX are exact when NDEBUG is defined too.
// requirement: ndebug; added: 1.2.0

#undef NDEBUG
#define NDEBUG

#include <cstdint>
#include <ratio>

#include "support/answers.h"
#include "support/has_terms.h"
#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

// This file's cases are repeated from other test files, and compiled below its own preamble.
// Each must compile. For example:
//   static_assert(has_terms<std::ratio<M - 1, M>, M - 1, M>::value, "range_just_below_one");
//   static_assert(answers<std::ratio_greater<std::ratio<1, 3>, std::ratio<1, 2>>, false>::value, "greater_smaller");
//   static_assert(same<std::tera, std::ratio<1000000000000, 1>>::value, "si_tera");
// To print them all: scripts/ratio-conformance explain using.headers/ndebug_limits

#include "bodies/limits.inc" // cases
// repeats: version.syn/from_ratio
