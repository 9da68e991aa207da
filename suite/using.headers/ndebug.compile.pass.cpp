// [using.headers]: <ratio> gives the same results with NDEBUG defined.
// requirement: ndebug; added: 1.1.0

#undef NDEBUG
#define NDEBUG

#include <ratio>

// This file's cases are in bodies/, because other test files share them.
// Each must compile. For example:
//   static_assert(std::ratio<2, 4>::den == 2, "ratio");
//   static_assert(!std::ratio_equal<std::ratio<1>, std::ratio<2>>::value, "ratio_equal");
//   static_assert(std::ratio_less<std::ratio<1>, std::ratio<2>>::value, "ratio_less");
// To print them all: scripts/ratio-conformance explain using.headers/ndebug

#include "bodies/templates.inc" // cases
