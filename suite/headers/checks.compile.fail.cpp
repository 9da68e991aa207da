// [headers]: A program that is ill-formed with #include <ratio> is ill-formed with import <ratio> too.
// requirement: header-unit; needs: standard-header header-unit; added: 1.2.0

import <ratio>;

#include "support/derived.h"
#include "support/imported.h"

// This file's cases are repeated from other test files, and compiled below its own preamble.
// Each must be rejected. For example:
//   constexpr auto most_negative_both = sizeof(std::ratio<(-M - 1), (-M - 1)>);
//   using partners_divide_first_const_zero = std::ratio_divide<const std::ratio<0, 37>, std::ratio<2, 3>>;
//   const bool partners_v_equal_v_both_derived = std::ratio_equal_v<derived<std::ratio<1, 5>>, derived<std::ratio<1, 5>>>;
// To print them all: scripts/ratio-conformance explain headers/checks

#include "bodies/checks.inc" // cases
