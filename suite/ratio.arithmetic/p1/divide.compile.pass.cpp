// [ratio.arithmetic]/1: ratio_divide is the quotient, as a ratio in lowest terms.
// requirement: arithmetic-result

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(same<std::ratio_divide<std::ratio<2, 3>, std::ratio<7, 5>>, std::ratio<10, 21>>::value, "coprime");
static_assert(same<std::ratio_divide<std::ratio<4, 3>, std::ratio<14, 5>>, std::ratio<10, 21>>::value, "numerators_cancel");
static_assert(same<std::ratio_divide<std::ratio<2, 9>, std::ratio<7, 15>>, std::ratio<10, 21>>::value, "denominators_cancel");
static_assert(same<std::ratio_divide<std::ratio<2, 3>, std::ratio<2, 3>>, std::ratio<1, 1>>::value, "by_itself");
static_assert(same<std::ratio_divide<std::ratio<-2, 3>, std::ratio<4, 9>>, std::ratio<-3, 2>>::value, "first_negative");
static_assert(same<std::ratio_divide<std::ratio<2, 3>, std::ratio<-4, 9>>, std::ratio<-3, 2>>::value, "second_negative");
static_assert(same<std::ratio_divide<std::ratio<-2, 3>, std::ratio<-4, 9>>, std::ratio<3, 2>>::value, "both_negative");
static_assert(same<std::ratio_divide<std::ratio<2, 4>, std::ratio<-3, -9>>, std::ratio<3, 2>>::value, "unreduced_operands");
static_assert(same<std::ratio_divide<std::ratio<M, M>, std::ratio<M, -M>>, std::ratio<-1, 1>>::value, "unreduced_at_the_limit");
static_assert(same<std::ratio_divide<std::ratio<2, 4>, std::ratio<1>>, std::ratio<1, 2>>::value, "by_one");
static_assert(same<std::ratio_divide<std::ratio<0, 5>, std::ratio<2, 3>>, std::ratio<0, 1>>::value, "zero");
static_assert(same<std::ratio_divide<std::ratio<0>, std::ratio<-2, 3>>, std::ratio<0, 1>>::value, "zero_by_negative");
static_assert(same<std::ratio_divide<std::ratio<0>, std::ratio<M>>, std::ratio<0, 1>>::value, "zero_by_max");
static_assert(same<std::ratio_divide<std::ratio<1>, std::ratio<1, M>>, std::ratio<M, 1>>::value, "reaches_max");
static_assert(same<std::ratio_divide<std::ratio<M>, std::ratio<-1>>, std::ratio<-M, 1>>::value, "reaches_negative_max");
static_assert(same<std::ratio_divide<std::ratio<1>, std::ratio<-M>>, std::ratio<-1, M>>::value, "denominator_is_max");
static_assert(same<std::ratio_divide<std::ratio<M>, std::ratio<-M>>, std::ratio<-1, 1>>::value, "limits_cancel");
