// [headers]: <ratio> can be imported as a header unit.
// requirement: header-unit; needs: standard-header header-unit

import <ratio>;

// This file's cases are in bodies/, because other test files share them.
// Each must compile. For example:
//   static_assert(std::ratio_less<std::ratio<1>, std::ratio<2>>::value, "ratio_less");
//   static_assert(std::nano::den == 1000000000, "nano");
//   static_assert(std::deca::num == 10, "deca");
// To print them all: scripts/ratio-conformance explain headers/header_unit

#include "bodies/templates.inc" // cases
#include "bodies/variables.inc" // cases
#include "bodies/prefixes.inc" // cases
