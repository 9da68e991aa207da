// [ratio.syn]: Each _v is a constexpr bool with the value of its comparison.
// requirement: comparison-variables

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(same<decltype(std::ratio_equal_v<std::ratio<1>, std::ratio<2>>), const bool>::value, "equal_type");
static_assert(!std::ratio_equal_v<std::ratio<1, 3>, std::ratio<1, 2>>, "equal_when_less");
static_assert(std::ratio_equal_v<std::ratio<2, 4>, std::ratio<1, 2>>, "equal_when_equal");
static_assert(!std::ratio_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>, "equal_when_greater");
static_assert(!std::ratio_equal_v<std::ratio<-1, 2>, std::ratio<1, -3>>, "equal_when_negative");
static_assert(!std::ratio_equal_v<std::ratio<1, 2>, std::ratio<-1, 2>>, "equal_when_opposite");
static_assert(!std::ratio_equal_v<std::ratio<1, 3>, std::ratio<2, 3>>, "equal_when_same_denominator");
static_assert(std::ratio_equal_v<std::ratio<0, 5>, std::ratio<0, -7>>, "equal_when_zeros");
static_assert(!std::ratio_equal_v<std::ratio<3037000498, 3037000499>, std::ratio<3037000497, 3037000498>>, "equal_when_neighbours");
static_assert(!std::ratio_equal_v<std::ratio<M - 1>, std::ratio<M>>, "equal_when_wide");

static_assert(same<decltype(std::ratio_not_equal_v<std::ratio<1>, std::ratio<2>>), const bool>::value, "not_equal_type");
static_assert(std::ratio_not_equal_v<std::ratio<1, 3>, std::ratio<1, 2>>, "not_equal_when_less");
static_assert(!std::ratio_not_equal_v<std::ratio<2, 4>, std::ratio<1, 2>>, "not_equal_when_equal");
static_assert(std::ratio_not_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>, "not_equal_when_greater");
static_assert(std::ratio_not_equal_v<std::ratio<-1, 2>, std::ratio<1, -3>>, "not_equal_when_negative");
static_assert(std::ratio_not_equal_v<std::ratio<1, 2>, std::ratio<-1, 2>>, "not_equal_when_opposite");
static_assert(std::ratio_not_equal_v<std::ratio<1, 3>, std::ratio<2, 3>>, "not_equal_when_same_denominator");
static_assert(!std::ratio_not_equal_v<std::ratio<0, 5>, std::ratio<0, -7>>, "not_equal_when_zeros");
static_assert(std::ratio_not_equal_v<std::ratio<3037000498, 3037000499>, std::ratio<3037000497, 3037000498>>, "not_equal_when_neighbours");
static_assert(std::ratio_not_equal_v<std::ratio<M - 1>, std::ratio<M>>, "not_equal_when_wide");

static_assert(same<decltype(std::ratio_less_v<std::ratio<1>, std::ratio<2>>), const bool>::value, "less_type");
static_assert(std::ratio_less_v<std::ratio<1, 3>, std::ratio<1, 2>>, "less_when_less");
static_assert(!std::ratio_less_v<std::ratio<2, 4>, std::ratio<1, 2>>, "less_when_equal");
static_assert(!std::ratio_less_v<std::ratio<1, 2>, std::ratio<1, 3>>, "less_when_greater");
static_assert(std::ratio_less_v<std::ratio<-1, 2>, std::ratio<1, -3>>, "less_when_negative");
static_assert(!std::ratio_less_v<std::ratio<1, 2>, std::ratio<-1, 2>>, "less_when_opposite");
static_assert(std::ratio_less_v<std::ratio<1, 3>, std::ratio<2, 3>>, "less_when_same_denominator");
static_assert(!std::ratio_less_v<std::ratio<0, 5>, std::ratio<0, -7>>, "less_when_zeros");
static_assert(!std::ratio_less_v<std::ratio<3037000498, 3037000499>, std::ratio<3037000497, 3037000498>>, "less_when_neighbours");
static_assert(std::ratio_less_v<std::ratio<M - 1>, std::ratio<M>>, "less_when_wide");

static_assert(same<decltype(std::ratio_less_equal_v<std::ratio<1>, std::ratio<2>>), const bool>::value, "less_equal_type");
static_assert(std::ratio_less_equal_v<std::ratio<1, 3>, std::ratio<1, 2>>, "less_equal_when_less");
static_assert(std::ratio_less_equal_v<std::ratio<2, 4>, std::ratio<1, 2>>, "less_equal_when_equal");
static_assert(!std::ratio_less_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>, "less_equal_when_greater");
static_assert(std::ratio_less_equal_v<std::ratio<-1, 2>, std::ratio<1, -3>>, "less_equal_when_negative");
static_assert(!std::ratio_less_equal_v<std::ratio<1, 2>, std::ratio<-1, 2>>, "less_equal_when_opposite");
static_assert(std::ratio_less_equal_v<std::ratio<1, 3>, std::ratio<2, 3>>, "less_equal_when_same_denominator");
static_assert(std::ratio_less_equal_v<std::ratio<0, 5>, std::ratio<0, -7>>, "less_equal_when_zeros");
static_assert(!std::ratio_less_equal_v<std::ratio<3037000498, 3037000499>, std::ratio<3037000497, 3037000498>>, "less_equal_when_neighbours");
static_assert(std::ratio_less_equal_v<std::ratio<M - 1>, std::ratio<M>>, "less_equal_when_wide");

static_assert(same<decltype(std::ratio_greater_v<std::ratio<1>, std::ratio<2>>), const bool>::value, "greater_type");
static_assert(!std::ratio_greater_v<std::ratio<1, 3>, std::ratio<1, 2>>, "greater_when_less");
static_assert(!std::ratio_greater_v<std::ratio<2, 4>, std::ratio<1, 2>>, "greater_when_equal");
static_assert(std::ratio_greater_v<std::ratio<1, 2>, std::ratio<1, 3>>, "greater_when_greater");
static_assert(!std::ratio_greater_v<std::ratio<-1, 2>, std::ratio<1, -3>>, "greater_when_negative");
static_assert(std::ratio_greater_v<std::ratio<1, 2>, std::ratio<-1, 2>>, "greater_when_opposite");
static_assert(!std::ratio_greater_v<std::ratio<1, 3>, std::ratio<2, 3>>, "greater_when_same_denominator");
static_assert(!std::ratio_greater_v<std::ratio<0, 5>, std::ratio<0, -7>>, "greater_when_zeros");
static_assert(std::ratio_greater_v<std::ratio<3037000498, 3037000499>, std::ratio<3037000497, 3037000498>>, "greater_when_neighbours");
static_assert(!std::ratio_greater_v<std::ratio<M - 1>, std::ratio<M>>, "greater_when_wide");

static_assert(same<decltype(std::ratio_greater_equal_v<std::ratio<1>, std::ratio<2>>), const bool>::value, "greater_equal_type");
static_assert(!std::ratio_greater_equal_v<std::ratio<1, 3>, std::ratio<1, 2>>, "greater_equal_when_less");
static_assert(std::ratio_greater_equal_v<std::ratio<2, 4>, std::ratio<1, 2>>, "greater_equal_when_equal");
static_assert(std::ratio_greater_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>, "greater_equal_when_greater");
static_assert(!std::ratio_greater_equal_v<std::ratio<-1, 2>, std::ratio<1, -3>>, "greater_equal_when_negative");
static_assert(std::ratio_greater_equal_v<std::ratio<1, 2>, std::ratio<-1, 2>>, "greater_equal_when_opposite");
static_assert(!std::ratio_greater_equal_v<std::ratio<1, 3>, std::ratio<2, 3>>, "greater_equal_when_same_denominator");
static_assert(std::ratio_greater_equal_v<std::ratio<0, 5>, std::ratio<0, -7>>, "greater_equal_when_zeros");
static_assert(std::ratio_greater_equal_v<std::ratio<3037000498, 3037000499>, std::ratio<3037000497, 3037000498>>, "greater_equal_when_neighbours");
static_assert(!std::ratio_greater_equal_v<std::ratio<M - 1>, std::ratio<M>>, "greater_equal_when_wide");
