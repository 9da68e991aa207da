// [ratio.comparison]/1: Where a cross product does not fit, a _v ordering is exact or refused.
// requirement: ordering-overflow; needs: c++17

#include <cstdint>
#include <ratio>

constexpr std::intmax_t M = INTMAX_MAX;

const bool less_control = std::ratio_less_v<std::ratio<M>, std::ratio<1>>; // control
static_assert(std::ratio_less_v<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, "less_above_one");
static_assert(!std::ratio_less_v<std::ratio<M - 1, M>, std::ratio<M - 2, M - 1>>, "less_below_one");
static_assert(!std::ratio_less_v<std::ratio<-M, M - 1>, std::ratio<-M + 1, M - 2>>, "less_negative_neighbours");
static_assert(!std::ratio_less_v<std::ratio<M, 2>, std::ratio<M, 2>>, "less_equal");
static_assert(!std::ratio_less_v<std::ratio<M>, std::ratio<1, 2>>, "less_first_product_only");

const bool less_equal_control = std::ratio_less_equal_v<std::ratio<M>, std::ratio<1>>; // control
static_assert(std::ratio_less_equal_v<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, "less_equal_above_one");
static_assert(!std::ratio_less_equal_v<std::ratio<M - 1, M>, std::ratio<M - 2, M - 1>>, "less_equal_below_one");
static_assert(!std::ratio_less_equal_v<std::ratio<-M, M - 1>, std::ratio<-M + 1, M - 2>>, "less_equal_negative_neighbours");
static_assert(std::ratio_less_equal_v<std::ratio<M, 2>, std::ratio<M, 2>>, "less_equal_equal");
static_assert(!std::ratio_less_equal_v<std::ratio<M>, std::ratio<1, 2>>, "less_equal_first_product_only");

const bool greater_control = std::ratio_greater_v<std::ratio<M>, std::ratio<1>>; // control
static_assert(!std::ratio_greater_v<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, "greater_above_one");
static_assert(std::ratio_greater_v<std::ratio<M - 1, M>, std::ratio<M - 2, M - 1>>, "greater_below_one");
static_assert(std::ratio_greater_v<std::ratio<-M, M - 1>, std::ratio<-M + 1, M - 2>>, "greater_negative_neighbours");
static_assert(!std::ratio_greater_v<std::ratio<M, 2>, std::ratio<M, 2>>, "greater_equal");
static_assert(std::ratio_greater_v<std::ratio<M>, std::ratio<1, 2>>, "greater_first_product_only");

const bool greater_equal_control = std::ratio_greater_equal_v<std::ratio<M>, std::ratio<1>>; // control
static_assert(!std::ratio_greater_equal_v<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, "greater_equal_above_one");
static_assert(std::ratio_greater_equal_v<std::ratio<M - 1, M>, std::ratio<M - 2, M - 1>>, "greater_equal_below_one");
static_assert(std::ratio_greater_equal_v<std::ratio<-M, M - 1>, std::ratio<-M + 1, M - 2>>, "greater_equal_negative_neighbours");
static_assert(std::ratio_greater_equal_v<std::ratio<M, 2>, std::ratio<M, 2>>, "greater_equal_equal");
static_assert(std::ratio_greater_equal_v<std::ratio<M>, std::ratio<1, 2>>, "greater_equal_first_product_only");
