// [ratio.si]/1: yocto, zepto, zetta and yotta are declared if their constants fit.
// requirement: extreme-prefixes; needs: intmax-128

#include <cstdint>
#include <ratio>

#include "support/same.h"

// A compiler may lack literals as wide as its intmax_t.
constexpr std::intmax_t e18 = 1000000000000000000;

static_assert(same<std::yocto, std::ratio<1, e18 * 1000000>>::value, "yocto");
static_assert(same<std::zepto, std::ratio<1, e18 * 1000>>::value, "zepto");
static_assert(same<std::zetta, std::ratio<e18 * 1000, 1>>::value, "zetta");
static_assert(same<std::yotta, std::ratio<e18 * 1000000, 1>>::value, "yotta");
