// [ratio.comparison]: ratio_greater_equal<R1, R2> is !ratio_less<R1, R2>.
// requirement: derived-orderings

#include <cstdint>
#include <ratio>

#include "support/answers.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(answers<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<1, 2>>, false>::value, "smaller");
static_assert(answers<std::ratio_greater_equal<std::ratio<1, 2>, std::ratio<1, 3>>, true>::value, "larger");
static_assert(answers<std::ratio_greater_equal<std::ratio<1, 2>, std::ratio<1, 2>>, true>::value, "same_type");
static_assert(answers<std::ratio_greater_equal<std::ratio<2, 4>, std::ratio<1, 2>>, true>::value, "unreduced_first");
static_assert(answers<std::ratio_greater_equal<std::ratio<1, 2>, std::ratio<-3, -6>>, true>::value, "unreduced_second");
static_assert(answers<std::ratio_greater_equal<std::ratio<5, 7>, std::ratio<3, 4>>, false>::value, "larger_terms_smaller_value");
static_assert(answers<std::ratio_greater_equal<std::ratio<2>, std::ratio<5, 2>>, false>::value, "integer_and_fraction");
static_assert(answers<std::ratio_greater_equal<std::ratio<5, 2>, std::ratio<2>>, true>::value, "fraction_and_integer");
static_assert(answers<std::ratio_greater_equal<std::ratio<-1, 2>, std::ratio<1, 2>>, false>::value, "negative_and_positive");
static_assert(answers<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<-1, 2>>, true>::value, "positive_and_negative");
static_assert(answers<std::ratio_greater_equal<std::ratio<1, -2>, std::ratio<1, 3>>, false>::value, "negative_denominator");
static_assert(answers<std::ratio_greater_equal<std::ratio<-1, 2>, std::ratio<-1, 3>>, false>::value, "negatives_smaller");
static_assert(answers<std::ratio_greater_equal<std::ratio<-1, 3>, std::ratio<-1, 2>>, true>::value, "negatives_larger");
static_assert(answers<std::ratio_greater_equal<std::ratio<-1, 2>, std::ratio<2, -4>>, true>::value, "negatives_equal");
static_assert(answers<std::ratio_greater_equal<std::ratio<0>, std::ratio<1, M>>, false>::value, "zero_and_positive");
static_assert(answers<std::ratio_greater_equal<std::ratio<0>, std::ratio<-1, M>>, true>::value, "zero_and_negative");
static_assert(answers<std::ratio_greater_equal<std::ratio<1, 2>, std::ratio<0>>, true>::value, "positive_and_zero");
static_assert(answers<std::ratio_greater_equal<std::ratio<-1, 2>, std::ratio<0>>, false>::value, "negative_and_zero");
static_assert(answers<std::ratio_greater_equal<std::ratio<0, 5>, std::ratio<0, -7>>, true>::value, "zeros");
static_assert(answers<std::ratio_greater_equal<std::ratio<M, M>, std::ratio<2>>, false>::value, "unreduced_at_the_limit");

// The cross products fit, though their difference may not.
static_assert(answers<std::ratio_greater_equal<std::ratio<-M>, std::ratio<M>>, false>::value, "opposite_limits");
static_assert(answers<std::ratio_greater_equal<std::ratio<M>, std::ratio<-M>>, true>::value, "opposite_limits_swapped");
static_assert(answers<std::ratio_greater_equal<std::ratio<M - 1>, std::ratio<M>>, false>::value, "largest_neighbours");
static_assert(answers<std::ratio_greater_equal<std::ratio<1, M - 1>, std::ratio<1, M>>, true>::value, "smallest_neighbours");
static_assert(answers<std::ratio_greater_equal<std::ratio<3037000498, 3037000499>, std::ratio<3037000497, 3037000498>>, true>::value, "equal_as_doubles");
