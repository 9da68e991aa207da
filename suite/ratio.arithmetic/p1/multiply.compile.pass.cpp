// [ratio.arithmetic]/1: ratio_multiply is the product, as a ratio in lowest terms.
// requirement: arithmetic-result

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(same<std::ratio_multiply<std::ratio<2, 3>, std::ratio<5, 7>>, std::ratio<10, 21>>::value, "coprime");
static_assert(same<std::ratio_multiply<std::ratio<4, 3>, std::ratio<5, 14>>, std::ratio<10, 21>>::value, "first_numerator_cancels");
static_assert(same<std::ratio_multiply<std::ratio<2, 9>, std::ratio<15, 7>>, std::ratio<10, 21>>::value, "second_numerator_cancels");
static_assert(same<std::ratio_multiply<std::ratio<2, 3>, std::ratio<3, 2>>, std::ratio<1, 1>>::value, "reciprocals");
static_assert(same<std::ratio_multiply<std::ratio<-2, 3>, std::ratio<9, 4>>, std::ratio<-3, 2>>::value, "first_negative");
static_assert(same<std::ratio_multiply<std::ratio<2, 3>, std::ratio<-9, 4>>, std::ratio<-3, 2>>::value, "second_negative");
static_assert(same<std::ratio_multiply<std::ratio<-2, 3>, std::ratio<-9, 4>>, std::ratio<3, 2>>::value, "both_negative");
static_assert(same<std::ratio_multiply<std::ratio<2, 4>, std::ratio<-3, -9>>, std::ratio<1, 6>>::value, "unreduced_operands");
static_assert(same<std::ratio_multiply<std::ratio<M, M>, std::ratio<M, -M>>, std::ratio<-1, 1>>::value, "unreduced_at_the_limit");
static_assert(same<std::ratio_multiply<std::ratio<2, 4>, std::ratio<1>>, std::ratio<1, 2>>::value, "by_one");
static_assert(same<std::ratio_multiply<std::ratio<0, 5>, std::ratio<-2, 3>>, std::ratio<0, 1>>::value, "first_zero");
static_assert(same<std::ratio_multiply<std::ratio<-2, 3>, std::ratio<0, -5>>, std::ratio<0, 1>>::value, "second_zero");
static_assert(same<std::ratio_multiply<std::ratio<0>, std::ratio<0>>, std::ratio<0, 1>>::value, "both_zero");
static_assert(same<std::ratio_multiply<std::ratio<0>, std::ratio<M>>, std::ratio<0, 1>>::value, "zero_and_max");
static_assert(same<std::ratio_multiply<std::ratio<-M>, std::ratio<-1>>, std::ratio<M, 1>>::value, "reaches_max");
static_assert(same<std::ratio_multiply<std::ratio<-1>, std::ratio<M>>, std::ratio<-M, 1>>::value, "reaches_negative_max");
static_assert(same<std::ratio_multiply<std::ratio<1, M>, std::ratio<-1>>, std::ratio<-1, M>>::value, "denominator_is_max");
static_assert(same<std::ratio_multiply<std::ratio<M>, std::ratio<1, M>>, std::ratio<1, 1>>::value, "limits_cancel");
static_assert(same<std::ratio_multiply<std::ratio<M / 2>, std::ratio<2>>, std::ratio<M - 1, 1>>::value, "doubles_to_the_limit");
