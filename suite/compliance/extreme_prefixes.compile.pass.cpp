// [compliance]: A freestanding implementation has yocto, zepto, zetta and yotta if they fit.
// requirement: freestanding; needs: standard-header intmax-128 freestanding; added: 1.1.0

#include <ratio>

// This file's cases are in bodies/, because other test files share them.
// Each must compile. For example:
//   static_assert(std::yocto::den / 1000000000000000000 == 1000000, "yocto");
//   static_assert(std::zepto::den / 1000000000000000000 == 1000, "zepto");
//   static_assert(std::zetta::num / 1000000000000000000 == 1000, "zetta");
// To print them all: scripts/ratio-conformance explain compliance/extreme_prefixes

#include "bodies/extreme_prefixes.inc" // cases
