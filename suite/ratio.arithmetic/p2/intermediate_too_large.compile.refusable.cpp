// [ratio.arithmetic]/2: If the result fits only after it is reduced, it is exact or refused.
// requirement: intermediate-too-large

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

using add_control = std::ratio_add<std::ratio<M>, std::ratio<0>>; // control
static_assert(same<std::ratio_add<std::ratio<M, 2>, std::ratio<M, 2>>, std::ratio<M, 1>>::value, "add_halves_of_max");
static_assert(same<std::ratio_add<std::ratio<M, 2>, std::ratio<1, 2>>, std::ratio<M / 2 + 1, 1>>::value, "add_half_to_half_of_max");
static_assert(same<std::ratio_add<std::ratio<-M, 2>, std::ratio<-M, 2>>, std::ratio<-M, 1>>::value, "add_negative_halves_of_max");
static_assert(same<std::ratio_add<std::ratio<1, M>, std::ratio<1, M>>, std::ratio<2, M>>::value, "add_large_denominators");
static_assert(same<std::ratio_add<std::ratio<1, M>, std::ratio<-1, M>>, std::ratio<0, 1>>::value, "add_to_zero");
static_assert(same<std::ratio_add<std::ratio<M - 1, M>, std::ratio<1, M>>, std::ratio<1, 1>>::value, "add_to_one");
static_assert(same<std::ratio_add<std::ratio<-M / 2, 2>, std::ratio<-1, 2>>, std::ratio<-M / 4 - 1, 1>>::value, "add_x_is_intmax_min");

using subtract_control = std::ratio_subtract<std::ratio<M>, std::ratio<0>>; // control
static_assert(same<std::ratio_subtract<std::ratio<M, 2>, std::ratio<-M, 2>>, std::ratio<M, 1>>::value, "subtract_halves_of_max");
static_assert(same<std::ratio_subtract<std::ratio<M, 2>, std::ratio<1, 2>>, std::ratio<M / 2, 1>>::value, "subtract_half_from_half_of_max");
static_assert(same<std::ratio_subtract<std::ratio<1, M>, std::ratio<2, M>>, std::ratio<-1, M>>::value, "subtract_large_denominators");
static_assert(same<std::ratio_subtract<std::ratio<1, M>, std::ratio<1, M>>, std::ratio<0, 1>>::value, "subtract_to_zero");
static_assert(same<std::ratio_subtract<std::ratio<-M / 2, 2>, std::ratio<1, 2>>, std::ratio<-M / 4 - 1, 1>>::value, "subtract_x_is_intmax_min");

using multiply_control = std::ratio_multiply<std::ratio<M>, std::ratio<1, 1>>; // control
static_assert(same<std::ratio_multiply<std::ratio<M, 2>, std::ratio<2, M>>, std::ratio<1, 1>>::value, "multiply_reciprocals");
static_assert(same<std::ratio_multiply<std::ratio<M, 2>, std::ratio<-2>>, std::ratio<-M, 1>>::value, "multiply_numerator_cancels");
static_assert(same<std::ratio_multiply<std::ratio<2, M>, std::ratio<1, 2>>, std::ratio<1, M>>::value, "multiply_denominator_cancels");

using divide_control = std::ratio_divide<std::ratio<M>, std::ratio<1, 1>>; // control
static_assert(same<std::ratio_divide<std::ratio<M, 2>, std::ratio<M, 2>>, std::ratio<1, 1>>::value, "divide_by_itself");
static_assert(same<std::ratio_divide<std::ratio<M, 2>, std::ratio<-1, 2>>, std::ratio<-M, 1>>::value, "divide_denominators_cancel");
static_assert(same<std::ratio_divide<std::ratio<2, M>, std::ratio<2>>, std::ratio<1, M>>::value, "divide_numerators_cancel");
