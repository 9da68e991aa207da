// [compliance]: A program that is ill-formed in a plain build is ill-formed in a freestanding one too.
// requirement: freestanding-offered; needs: standard-header freestanding; added: 1.2.0

#include <cstdint>
#include <ratio>

#include "support/derived.h"
#include "support/lookalike.h"

constexpr std::intmax_t M = INTMAX_MAX;

// This file's cases are repeated from other test files, and compiled below its own preamble.
// Each must be rejected. For example:
//   using divide_by_zero_zero = std::ratio_divide<std::ratio<0>, std::ratio<0>>;
//   using partners_add_second_derived_one = std::ratio_add<std::ratio<2, 3>, derived<std::ratio<11, 11>>>;
//   const bool partners_v_equal_v_both_derived = std::ratio_equal_v<derived<std::ratio<1, 5>>, derived<std::ratio<1, 5>>>;
// To print them all: scripts/ratio-conformance explain compliance/checks

#include "bodies/checks.inc" // cases
