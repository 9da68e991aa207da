// [ratio.comparison]: ratio_equal_v and ratio_not_equal_v are exact, however large the operands are.
// requirement: equality; needs: c++17

#include <cstdint>
#include <ratio>

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(std::ratio_equal_v<std::ratio<M, M - 1>, std::ratio<-M, -M + 1>>, "equal_large_and_equal");
static_assert(!std::ratio_equal_v<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, "equal_large_neighbours");

static_assert(!std::ratio_not_equal_v<std::ratio<M, M - 1>, std::ratio<-M, -M + 1>>, "not_equal_large_and_equal");
static_assert(std::ratio_not_equal_v<std::ratio<M, M - 1>, std::ratio<M - 1, M - 2>>, "not_equal_large_neighbours");
