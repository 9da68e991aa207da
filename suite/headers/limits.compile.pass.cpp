// [headers]: Results near INTMAX_MAX are exact with import <ratio> too.
// requirement: header-unit; needs: standard-header header-unit; added: 1.2.0

import <ratio>;

#include "support/imported.h"

// This file's cases are repeated from other test files, and compiled below its own preamble.
// Each must compile. For example:
//   static_assert(has_terms<std::ratio<M - 1, M>, M - 1, M>::value, "range_just_below_one");
//   static_assert(answers<std::ratio_greater<std::ratio<1, 3>, std::ratio<1, 2>>, false>::value, "greater_smaller");
//   static_assert(same<std::tera, std::ratio<1000000000000, 1>>::value, "si_tera");
// To print them all: scripts/ratio-conformance explain headers/limits

#include "bodies/limits.inc" // cases
// repeats: version.syn/from_ratio
