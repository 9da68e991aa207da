// [ratio.comparison]: ratio_equal is true when num and den both agree.
// requirement: equality

#include <cstdint>
#include <ratio>

#include "support/answers.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(answers<std::ratio_equal<std::ratio<1, 2>, std::ratio<1, 2>>, true>::value, "same_type");
static_assert(answers<std::ratio_equal<std::ratio<2, 4>, std::ratio<1, 2>>, true>::value, "unreduced_first");
static_assert(answers<std::ratio_equal<std::ratio<1, 2>, std::ratio<-3, -6>>, true>::value, "unreduced_second");
static_assert(answers<std::ratio_equal<std::ratio<-1, 2>, std::ratio<1, -2>>, true>::value, "moved_sign");
static_assert(answers<std::ratio_equal<std::ratio<0, 5>, std::ratio<0, -7>>, true>::value, "zeros");
static_assert(answers<std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 3>>, false>::value, "numerators_differ");
static_assert(answers<std::ratio_equal<std::ratio<1, 2>, std::ratio<1, 3>>, false>::value, "denominators_differ");
static_assert(answers<std::ratio_equal<std::ratio<1, 2>, std::ratio<-1, 2>>, false>::value, "signs_differ");
static_assert(answers<std::ratio_equal<std::ratio<2, 3>, std::ratio<3, 2>>, false>::value, "reciprocals");
static_assert(answers<std::ratio_equal<std::ratio<4294967297>, std::ratio<1>>, false>::value, "differ_above_32_bits");

// Unlike an ordering, equality has no leave to overflow.
static_assert(answers<std::ratio_equal<std::ratio<M, M - 1>, std::ratio<-M, -M + 1>>, true>::value, "large_and_equal");
static_assert(answers<std::ratio_equal<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, false>::value, "large_neighbours");
static_assert(answers<std::ratio_equal<std::ratio<M, 2>, std::ratio<M - 2, 2>>, false>::value, "large_numerators");
static_assert(answers<std::ratio_equal<std::ratio<1, M>, std::ratio<1, M - 1>>, false>::value, "large_denominators");
static_assert(answers<std::ratio_equal<std::ratio<M, 2>, std::ratio<-M, 2>>, false>::value, "large_opposites");
