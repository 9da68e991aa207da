// [derivation]: The bool_constant base of a comparison is not virtual, so a static_cast can leave it.
// requirement: non-virtual-base

#include <ratio>

#include "support/casts_down.h"

static_assert(casts_down<std::ratio_equal<std::ratio<1>, std::ratio<2>>, false>::value, "ratio_equal");
static_assert(casts_down<std::ratio_not_equal<std::ratio<1>, std::ratio<2>>, true>::value, "ratio_not_equal");
static_assert(casts_down<std::ratio_less<std::ratio<1>, std::ratio<2>>, true>::value, "ratio_less");
static_assert(casts_down<std::ratio_less_equal<std::ratio<1>, std::ratio<2>>, true>::value, "ratio_less_equal");
static_assert(casts_down<std::ratio_greater<std::ratio<1>, std::ratio<2>>, false>::value, "ratio_greater");
static_assert(casts_down<std::ratio_greater_equal<std::ratio<1>, std::ratio<2>>, false>::value, "ratio_greater_equal");
