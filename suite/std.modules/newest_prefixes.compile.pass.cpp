// [std.modules]: The module std exports each prefix of C++26 whose constant fits.
// requirement: std-module; needs: c++26 standard-header intmax-128 std-module; added: 1.1.0

import std;

// This file's cases are in bodies/, because other test files share them.
// Each must compile. For example:
//   static_assert(std::quecto::den / 1000000000000000000 == 1000000000000, "quecto");
//   static_assert(std::ronto::den / 1000000000000000000 == 1000000000, "ronto");
//   static_assert(std::ronna::num / 1000000000000000000 == 1000000000, "ronna");
// To print them all: scripts/ratio-conformance explain std.modules/newest_prefixes

#include "bodies/newest_prefixes.inc" // cases
