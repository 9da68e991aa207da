// [using.headers]: <ratio> compiles after <version> has defined the macros of other headers' features.
// requirement: inclusion; needs: standard-header; added: 1.2.0

#include <version>
#include <ratio>

// This file's cases are in bodies/, because other test files share them.
// Each must compile. For example:
//   static_assert(std::ratio<2, 4>::den == 2, "ratio");
//   static_assert(std::ratio_less<std::ratio<1>, std::ratio<2>>::value, "ratio_less");
//   static_assert(std::ratio_less_v<std::ratio<1>, std::ratio<2>>, "ratio_less_v");
// To print them all: scripts/ratio-conformance explain using.headers/version_first

#include "bodies/templates.inc" // cases
#include "bodies/variables.inc" // cases
