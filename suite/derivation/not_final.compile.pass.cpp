// [derivation]: A program may derive from ratio and from the comparisons.
// requirement: not-final

#include <ratio>

#include "support/derived.h"

static_assert(sizeof(derived<std::ratio<1, 2>>) > 0, "ratio");
static_assert(sizeof(derived<std::ratio<2, -4>>) > 0, "unreduced_ratio");
static_assert(sizeof(derived<std::ratio_equal<std::ratio<1>, std::ratio<2>>>) > 0, "ratio_equal");
static_assert(sizeof(derived<std::ratio_not_equal<std::ratio<1>, std::ratio<2>>>) > 0, "ratio_not_equal");
static_assert(sizeof(derived<std::ratio_less<std::ratio<1>, std::ratio<2>>>) > 0, "ratio_less");
static_assert(sizeof(derived<std::ratio_less_equal<std::ratio<1>, std::ratio<2>>>) > 0, "ratio_less_equal");
static_assert(sizeof(derived<std::ratio_greater<std::ratio<1>, std::ratio<2>>>) > 0, "ratio_greater");
static_assert(sizeof(derived<std::ratio_greater_equal<std::ratio<1>, std::ratio<2>>>) > 0, "ratio_greater_equal");
