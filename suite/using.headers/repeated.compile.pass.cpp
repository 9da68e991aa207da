// [using.headers]: Including <ratio> again changes nothing.
// requirement: inclusion

#include <ratio>

using earlier = std::ratio<1, 2>;

#include <ratio>
#include <type_traits>
#include <ratio>

#include "support/same.h"

static_assert(std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>::den == 6, "arithmetic");
static_assert(std::ratio_less<std::milli, std::kilo>::value, "comparison");
static_assert(same<earlier, std::ratio<1, 2>>::value, "same_template");
