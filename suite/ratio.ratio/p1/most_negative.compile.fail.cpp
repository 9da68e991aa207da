// [ratio.ratio]/1: INTMAX_MIN is ill-formed, even where reducing would bring it into range.
// requirement: most-negative-argument

#include <cstdint>
#include <ratio>

constexpr std::intmax_t M = INTMAX_MAX;

constexpr auto numerator_control = sizeof(std::ratio<-M, 1>); // control
constexpr auto numerator = sizeof(std::ratio<INTMAX_MIN, 1>); // ill-formed
constexpr auto numerator_over_minus_one = sizeof(std::ratio<INTMAX_MIN, -1>); // ill-formed
constexpr auto numerator_that_reduces = sizeof(std::ratio<INTMAX_MIN, 2>); // ill-formed
constexpr auto numerator_over_max = sizeof(std::ratio<INTMAX_MIN, M>); // ill-formed

constexpr auto denominator_control = sizeof(std::ratio<1, -M>); // control
constexpr auto denominator = sizeof(std::ratio<1, INTMAX_MIN>); // ill-formed
constexpr auto denominator_under_minus_one = sizeof(std::ratio<-1, INTMAX_MIN>); // ill-formed
constexpr auto denominator_that_reduces = sizeof(std::ratio<2, INTMAX_MIN>); // ill-formed
constexpr auto denominator_under_zero = sizeof(std::ratio<0, INTMAX_MIN>); // ill-formed
constexpr auto both = sizeof(std::ratio<INTMAX_MIN, INTMAX_MIN>); // ill-formed
