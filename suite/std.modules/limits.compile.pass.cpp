// [std.modules]: Results near INTMAX_MAX are exact with import std too.
// requirement: std-module; needs: standard-header std-module; added: 1.2.0

import std;

#include "support/imported.h"

// This file's cases are repeated from other test files, and compiled below its own preamble.
// Each must compile. For example:
//   static_assert(has_terms<std::ratio<M - 1, M>, M - 1, M>::value, "range_just_below_one");
//   static_assert(answers<std::ratio_less<std::ratio<1, 2>, std::ratio<0>>, false>::value, "less_positive_and_zero");
//   static_assert(same<std::peta, std::ratio<1000000000000000, 1>>::value, "si_peta");
// To print them all: scripts/ratio-conformance explain std.modules/limits

#include "bodies/limits.inc" // cases
