// [ratio.comparison]/1: Where a cross product does not fit, an ordering is exact or refused.
// requirement: ordering-overflow

#include <cstdint>
#include <ratio>

#include "support/answers.h"

constexpr std::intmax_t M = INTMAX_MAX;

constexpr auto less_control = std::ratio_less<std::ratio<M>, std::ratio<1>>::value; // control
static_assert(answers<std::ratio_less<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, true>::value, "less_above_one");
static_assert(answers<std::ratio_less<std::ratio<M - 1, M>, std::ratio<M - 2, M - 1>>, false>::value, "less_below_one");
static_assert(answers<std::ratio_less<std::ratio<-M, M - 1>, std::ratio<-M + 1, M - 2>>, false>::value, "less_negative_neighbours");
static_assert(answers<std::ratio_less<std::ratio<M, 2>, std::ratio<M, 2>>, false>::value, "less_equal");
static_assert(answers<std::ratio_less<std::ratio<M>, std::ratio<1, 2>>, false>::value, "less_first_product_only");
static_assert(answers<std::ratio_less<std::ratio<1, 2>, std::ratio<M>>, true>::value, "less_second_product_only");
static_assert(answers<std::ratio_less<std::ratio<-M, 2>, std::ratio<M, 3>>, true>::value, "less_opposite_signs");
static_assert(answers<std::ratio_less<std::ratio<M>, std::ratio<1, M>>, false>::value, "less_far_apart");

constexpr auto less_equal_control = std::ratio_less_equal<std::ratio<M>, std::ratio<1>>::value; // control
static_assert(answers<std::ratio_less_equal<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, true>::value, "less_equal_above_one");
static_assert(answers<std::ratio_less_equal<std::ratio<M - 1, M>, std::ratio<M - 2, M - 1>>, false>::value, "less_equal_below_one");
static_assert(answers<std::ratio_less_equal<std::ratio<-M, M - 1>, std::ratio<-M + 1, M - 2>>, false>::value, "less_equal_negative_neighbours");
static_assert(answers<std::ratio_less_equal<std::ratio<M, 2>, std::ratio<M, 2>>, true>::value, "less_equal_equal");
static_assert(answers<std::ratio_less_equal<std::ratio<M>, std::ratio<1, 2>>, false>::value, "less_equal_first_product_only");
static_assert(answers<std::ratio_less_equal<std::ratio<1, 2>, std::ratio<M>>, true>::value, "less_equal_second_product_only");
static_assert(answers<std::ratio_less_equal<std::ratio<-M, 2>, std::ratio<M, 3>>, true>::value, "less_equal_opposite_signs");
static_assert(answers<std::ratio_less_equal<std::ratio<M>, std::ratio<1, M>>, false>::value, "less_equal_far_apart");

constexpr auto greater_control = std::ratio_greater<std::ratio<M>, std::ratio<1>>::value; // control
static_assert(answers<std::ratio_greater<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, false>::value, "greater_above_one");
static_assert(answers<std::ratio_greater<std::ratio<M - 1, M>, std::ratio<M - 2, M - 1>>, true>::value, "greater_below_one");
static_assert(answers<std::ratio_greater<std::ratio<-M, M - 1>, std::ratio<-M + 1, M - 2>>, true>::value, "greater_negative_neighbours");
static_assert(answers<std::ratio_greater<std::ratio<M, 2>, std::ratio<M, 2>>, false>::value, "greater_equal");
static_assert(answers<std::ratio_greater<std::ratio<M>, std::ratio<1, 2>>, true>::value, "greater_first_product_only");
static_assert(answers<std::ratio_greater<std::ratio<1, 2>, std::ratio<M>>, false>::value, "greater_second_product_only");
static_assert(answers<std::ratio_greater<std::ratio<-M, 2>, std::ratio<M, 3>>, false>::value, "greater_opposite_signs");
static_assert(answers<std::ratio_greater<std::ratio<M>, std::ratio<1, M>>, true>::value, "greater_far_apart");

constexpr auto greater_equal_control = std::ratio_greater_equal<std::ratio<M>, std::ratio<1>>::value; // control
static_assert(answers<std::ratio_greater_equal<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, false>::value, "greater_equal_above_one");
static_assert(answers<std::ratio_greater_equal<std::ratio<M - 1, M>, std::ratio<M - 2, M - 1>>, true>::value, "greater_equal_below_one");
static_assert(answers<std::ratio_greater_equal<std::ratio<-M, M - 1>, std::ratio<-M + 1, M - 2>>, true>::value, "greater_equal_negative_neighbours");
static_assert(answers<std::ratio_greater_equal<std::ratio<M, 2>, std::ratio<M, 2>>, true>::value, "greater_equal_equal");
static_assert(answers<std::ratio_greater_equal<std::ratio<M>, std::ratio<1, 2>>, true>::value, "greater_equal_first_product_only");
static_assert(answers<std::ratio_greater_equal<std::ratio<1, 2>, std::ratio<M>>, false>::value, "greater_equal_second_product_only");
static_assert(answers<std::ratio_greater_equal<std::ratio<-M, 2>, std::ratio<M, 3>>, false>::value, "greater_equal_opposite_signs");
static_assert(answers<std::ratio_greater_equal<std::ratio<M>, std::ratio<1, M>>, true>::value, "greater_equal_far_apart");
