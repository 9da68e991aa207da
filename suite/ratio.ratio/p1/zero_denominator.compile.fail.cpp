// [ratio.ratio]/1: A ratio with D = 0 is ill-formed once it is instantiated, as sizeof does.
// requirement: zero-denominator

#include <cstdint>
#include <ratio>

constexpr std::intmax_t M = INTMAX_MAX;

constexpr auto control = sizeof(std::ratio<1, 1>); // control
constexpr auto one = sizeof(std::ratio<1, 0>); // ill-formed
constexpr auto minus_one = sizeof(std::ratio<-1, 0>); // ill-formed
constexpr auto zero = sizeof(std::ratio<0, 0>); // ill-formed
constexpr auto two = sizeof(std::ratio<2, 0>); // ill-formed
constexpr auto max = sizeof(std::ratio<M, 0>); // ill-formed
