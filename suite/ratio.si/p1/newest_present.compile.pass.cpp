// [ratio.si]/1: quecto, ronto, ronna and quetta are declared if their constants fit.
// requirement: newest-prefixes; needs: intmax-128

#include <cstdint>
#include <ratio>

#include "support/same.h"

// A compiler may lack literals as wide as its intmax_t.
constexpr std::intmax_t e18 = 1000000000000000000;

static_assert(same<std::quecto, std::ratio<1, e18 * 1000000000000>>::value, "quecto");
static_assert(same<std::ronto, std::ratio<1, e18 * 1000000000>>::value, "ronto");
static_assert(same<std::ronna, std::ratio<e18 * 1000000000, 1>>::value, "ronna");
static_assert(same<std::quetta, std::ratio<e18 * 1000000000000, 1>>::value, "quetta");
