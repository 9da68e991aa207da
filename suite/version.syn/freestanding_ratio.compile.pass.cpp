// [version.syn]: <ratio> defines both macros in a freestanding implementation too (LWG 4126).
// requirement: feature-test-macros; needs: standard-header freestanding; added: 1.2.0

#include <ratio>

// This file's cases are repeated from other test files, and compiled below its own preamble.
// Each must compile. For example:
//   static_assert(__cpp_lib_ratio == 202306L, "from_ratio_cpp_lib_ratio");
//   static_assert(__cpp_lib_freestanding_ratio == 202306L, "from_ratio_cpp_lib_freestanding_ratio");
// To print them all: scripts/ratio-conformance explain version.syn/freestanding_ratio

// repeats: version.syn/from_ratio
