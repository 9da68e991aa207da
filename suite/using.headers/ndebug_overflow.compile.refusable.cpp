// [using.headers]: Overflow gives no wrong result with NDEBUG defined.
// requirement: ndebug; added: 1.2.0

#undef NDEBUG
#define NDEBUG

#include <cstdint>
#include <ratio>

#include "support/answers.h"
#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

// This file's cases are repeated from other test files, and compiled below its own preamble.
// Each must compile or be refused. For example:
//   static_assert(same<std::ratio_add<std::ratio<1, M>, std::ratio<-1, M>>, std::ratio<0, 1>>::value, "intermediate_too_large_add_to_zero");
//   static_assert(answers<std::ratio_greater<std::ratio<M>, std::ratio<1, M>>, true>::value, "overflow_greater_far_apart");
//   static_assert(std::ratio_less_equal_v<std::ratio<M, 2>, std::ratio<M, 2>>, "overflow_v_less_equal_equal");
// To print them all: scripts/ratio-conformance explain using.headers/ndebug_overflow

#include "bodies/overflow.inc" // cases
