// [ratio.arithmetic]/2: A quotient is ill-formed if a term of it does not fit.
// requirement: result-too-large

#include <cstdint>
#include <ratio>

constexpr std::intmax_t M = INTMAX_MAX;

using positive_control = std::ratio_divide<std::ratio<M / 2>, std::ratio<1, 2>>; // control
using one_past_max = std::ratio_divide<std::ratio<M / 2 + 1>, std::ratio<1, 2>>; // ill-formed
using one_past_max_from_negatives = std::ratio_divide<std::ratio<-2>, std::ratio<-1, M / 2 + 1>>; // ill-formed
using wraps_to_zero = std::ratio_divide<std::ratio<M / 2 + 1>, std::ratio<1, 4>>; // ill-formed
using wraps_to_one = std::ratio_divide<std::ratio<M>, std::ratio<1, M>>; // ill-formed

using negative_control = std::ratio_divide<std::ratio<M / 2>, std::ratio<-1, 2>>; // control
constexpr auto one_past_negative_max = sizeof(std::ratio_divide<std::ratio<-M / 2 - 1>, std::ratio<1, 2>>); // ill-formed
using two_past_negative_max = std::ratio_divide<std::ratio<3>, std::ratio<-1, M / 3 + 1>>; // ill-formed
using wraps_to_minus_one = std::ratio_divide<std::ratio<-M>, std::ratio<1, M>>; // ill-formed

using denominator_control = std::ratio_divide<std::ratio<1, M / 2>, std::ratio<2>>; // control
using denominator_one_past_max = std::ratio_divide<std::ratio<1, M / 2 + 1>, std::ratio<2>>; // ill-formed
using denominator_by_negative = std::ratio_divide<std::ratio<1, M / 2 + 1>, std::ratio<-2>>; // ill-formed
using denominator_wraps_to_one = std::ratio_divide<std::ratio<1, M>, std::ratio<M>>; // ill-formed
