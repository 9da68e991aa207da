// [ratio.comparison]: ratio_not_equal is the negation of ratio_equal.
// requirement: equality

#include <cstdint>
#include <ratio>

#include "support/answers.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(answers<std::ratio_not_equal<std::ratio<1, 2>, std::ratio<1, 2>>, false>::value, "same_type");
static_assert(answers<std::ratio_not_equal<std::ratio<2, 4>, std::ratio<1, 2>>, false>::value, "unreduced_first");
static_assert(answers<std::ratio_not_equal<std::ratio<1, 2>, std::ratio<-3, -6>>, false>::value, "unreduced_second");
static_assert(answers<std::ratio_not_equal<std::ratio<-1, 2>, std::ratio<1, -2>>, false>::value, "moved_sign");
static_assert(answers<std::ratio_not_equal<std::ratio<0, 5>, std::ratio<0, -7>>, false>::value, "zeros");
static_assert(answers<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 3>>, true>::value, "numerators_differ");
static_assert(answers<std::ratio_not_equal<std::ratio<1, 2>, std::ratio<1, 3>>, true>::value, "denominators_differ");
static_assert(answers<std::ratio_not_equal<std::ratio<1, 2>, std::ratio<-1, 2>>, true>::value, "signs_differ");
static_assert(answers<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<3, 2>>, true>::value, "reciprocals");
static_assert(answers<std::ratio_not_equal<std::ratio<4294967297>, std::ratio<1>>, true>::value, "differ_above_32_bits");

// Unlike an ordering, equality has no leave to overflow.
static_assert(answers<std::ratio_not_equal<std::ratio<M, M - 1>, std::ratio<-M, -M + 1>>, false>::value, "large_and_equal");
static_assert(answers<std::ratio_not_equal<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, true>::value, "large_neighbours");
static_assert(answers<std::ratio_not_equal<std::ratio<M, 2>, std::ratio<M - 2, 2>>, true>::value, "large_numerators");
static_assert(answers<std::ratio_not_equal<std::ratio<1, M>, std::ratio<1, M - 1>>, true>::value, "large_denominators");
static_assert(answers<std::ratio_not_equal<std::ratio<M, 2>, std::ratio<-M, 2>>, true>::value, "large_opposites");
