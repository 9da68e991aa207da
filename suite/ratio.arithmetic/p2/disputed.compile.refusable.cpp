// [ratio.arithmetic]/2: If only a product inside the numerator of a sum overflows, the result is exact or refused.
// requirement: product-too-large

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

using add_control = std::ratio_add<std::ratio<M>, std::ratio<0>>; // control
static_assert(same<std::ratio_add<std::ratio<M, 2>, std::ratio<-M, 3>>, std::ratio<M, 6>>::value, "add_common_numerator");
static_assert(same<std::ratio_add<std::ratio<M, 3>, std::ratio<-M, 2>>, std::ratio<-M, 6>>::value, "add_common_numerator_negative");
static_assert(same<std::ratio_add<std::ratio<M / 2 + 1>, std::ratio<-M, 2>>, std::ratio<1, 2>>::value, "add_one_product");

using subtract_control = std::ratio_subtract<std::ratio<M>, std::ratio<0>>; // control
static_assert(same<std::ratio_subtract<std::ratio<M, 2>, std::ratio<M, 3>>, std::ratio<M, 6>>::value, "subtract_common_numerator");
static_assert(same<std::ratio_subtract<std::ratio<M, 3>, std::ratio<M, 2>>, std::ratio<-M, 6>>::value, "subtract_common_numerator_negative");
static_assert(same<std::ratio_subtract<std::ratio<M / 2 + 1>, std::ratio<M, 2>>, std::ratio<1, 2>>::value, "subtract_one_product");
