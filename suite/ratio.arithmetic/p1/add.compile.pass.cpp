// [ratio.arithmetic]/1: ratio_add is the sum, as a ratio in lowest terms.
// requirement: arithmetic-result

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(same<std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>, std::ratio<5, 6>>::value, "coprime_denominators");
static_assert(same<std::ratio_add<std::ratio<1, 6>, std::ratio<1, 10>>, std::ratio<4, 15>>::value, "common_factor");
static_assert(same<std::ratio_add<std::ratio<1, 4>, std::ratio<1, 4>>, std::ratio<1, 2>>::value, "same_denominator");
static_assert(same<std::ratio_add<std::ratio<1, 3>, std::ratio<2, 3>>, std::ratio<1, 1>>::value, "integer_result");
static_assert(same<std::ratio_add<std::ratio<6, 5>, std::ratio<4, 7>>, std::ratio<62, 35>>::value, "common_numerator_factor");
static_assert(same<std::ratio_add<std::ratio<-1, 2>, std::ratio<1, 3>>, std::ratio<-1, 6>>::value, "first_negative");
static_assert(same<std::ratio_add<std::ratio<1, 2>, std::ratio<-1, 3>>, std::ratio<1, 6>>::value, "second_negative");
static_assert(same<std::ratio_add<std::ratio<-1, 2>, std::ratio<-1, 3>>, std::ratio<-5, 6>>::value, "both_negative");
static_assert(same<std::ratio_add<std::ratio<1, 2>, std::ratio<-1, 2>>, std::ratio<0, 1>>::value, "cancels");
static_assert(same<std::ratio_add<std::ratio<2, 4>, std::ratio<-3, -9>>, std::ratio<5, 6>>::value, "unreduced_operands");
static_assert(same<std::ratio_add<std::ratio<M, M>, std::ratio<M, M>>, std::ratio<2, 1>>::value, "unreduced_at_the_limit");
static_assert(same<std::ratio_add<std::ratio<0, 5>, std::ratio<2, -4>>, std::ratio<-1, 2>>::value, "first_zero");
static_assert(same<std::ratio_add<std::ratio<2, -4>, std::ratio<0, -5>>, std::ratio<-1, 2>>::value, "second_zero");
static_assert(same<std::ratio_add<std::ratio<0, 3>, std::ratio<0, -5>>, std::ratio<0, 1>>::value, "both_zero");
static_assert(same<std::ratio_add<std::ratio<M - 1>, std::ratio<1>>, std::ratio<M, 1>>::value, "reaches_max");
static_assert(same<std::ratio_add<std::ratio<-1>, std::ratio<-M + 1>>, std::ratio<-M, 1>>::value, "reaches_negative_max");
static_assert(same<std::ratio_add<std::ratio<M>, std::ratio<0>>, std::ratio<M, 1>>::value, "max_and_zero");
static_assert(same<std::ratio_add<std::ratio<M>, std::ratio<-M>>, std::ratio<0, 1>>::value, "limits_cancel");
static_assert(same<std::ratio_add<std::ratio<1, M>, std::ratio<-1>>, std::ratio<-M + 1, M>>::value, "denominator_is_max");
