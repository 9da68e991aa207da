// [derivation]: No comparison has a virtual base, even for values such as 0 and 1 that a library might treat specially.
// requirement: non-virtual-base; added: 1.1.0

#include <ratio>

#include "support/casts_down.h"

static_assert(casts_down<std::ratio_equal<std::ratio<2, 3>, std::ratio<2, 3>>, true>::value, "equal_same_type");
static_assert(casts_down<std::ratio_equal<std::ratio<0, 1>, std::ratio<2, 3>>, false>::value, "equal_zero_first");
static_assert(casts_down<std::ratio_equal<std::ratio<2, 3>, std::ratio<0, 1>>, false>::value, "equal_zero_second");
static_assert(casts_down<std::ratio_equal<std::ratio<1, 1>, std::ratio<-1, 1>>, false>::value, "equal_integers");
static_assert(casts_down<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<2, 3>>, false>::value, "not_equal_same_type");
static_assert(casts_down<std::ratio_not_equal<std::ratio<0, 1>, std::ratio<2, 3>>, true>::value, "not_equal_zero_first");
static_assert(casts_down<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<0, 1>>, true>::value, "not_equal_zero_second");
static_assert(casts_down<std::ratio_not_equal<std::ratio<1, 1>, std::ratio<-1, 1>>, true>::value, "not_equal_integers");
static_assert(casts_down<std::ratio_less<std::ratio<2, 3>, std::ratio<2, 3>>, false>::value, "less_same_type");
static_assert(casts_down<std::ratio_less<std::ratio<0, 1>, std::ratio<2, 3>>, true>::value, "less_zero_first");
static_assert(casts_down<std::ratio_less<std::ratio<2, 3>, std::ratio<0, 1>>, false>::value, "less_zero_second");
static_assert(casts_down<std::ratio_less<std::ratio<1, 1>, std::ratio<-1, 1>>, false>::value, "less_integers");
static_assert(casts_down<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<2, 3>>, true>::value, "less_equal_same_type");
static_assert(casts_down<std::ratio_less_equal<std::ratio<0, 1>, std::ratio<2, 3>>, true>::value, "less_equal_zero_first");
static_assert(casts_down<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<0, 1>>, false>::value, "less_equal_zero_second");
static_assert(casts_down<std::ratio_less_equal<std::ratio<1, 1>, std::ratio<-1, 1>>, false>::value, "less_equal_integers");
static_assert(casts_down<std::ratio_greater<std::ratio<2, 3>, std::ratio<2, 3>>, false>::value, "greater_same_type");
static_assert(casts_down<std::ratio_greater<std::ratio<0, 1>, std::ratio<2, 3>>, false>::value, "greater_zero_first");
static_assert(casts_down<std::ratio_greater<std::ratio<2, 3>, std::ratio<0, 1>>, true>::value, "greater_zero_second");
static_assert(casts_down<std::ratio_greater<std::ratio<1, 1>, std::ratio<-1, 1>>, true>::value, "greater_integers");
static_assert(casts_down<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<2, 3>>, true>::value, "greater_equal_same_type");
static_assert(casts_down<std::ratio_greater_equal<std::ratio<0, 1>, std::ratio<2, 3>>, false>::value, "greater_equal_zero_first");
static_assert(casts_down<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<0, 1>>, true>::value, "greater_equal_zero_second");
static_assert(casts_down<std::ratio_greater_equal<std::ratio<1, 1>, std::ratio<-1, 1>>, true>::value, "greater_equal_integers");
