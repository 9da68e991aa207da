// [using.headers]: <ratio> needs no other header.
// requirement: inclusion

#include <ratio>

// This file's cases are in bodies/, because other test files share them.
// Each must compile. For example:
//   static_assert(std::ratio_less<std::ratio<1>, std::ratio<2>>::value, "ratio_less");
//   static_assert(std::milli::den == 1000, "milli");
//   static_assert(std::deca::num == 10, "deca");
// To print them all: scripts/ratio-conformance explain using.headers/alone

#include "bodies/templates.inc" // cases
#include "bodies/prefixes.inc" // cases
