// [ratio.arithmetic]/2: A sum is ill-formed if a term of it does not fit.
// requirement: result-too-large

#include <cstdint>
#include <ratio>

constexpr std::intmax_t M = INTMAX_MAX;

using positive_control = std::ratio_add<std::ratio<M - 1>, std::ratio<1>>; // control
using one_past_max = std::ratio_add<std::ratio<M>, std::ratio<1>>; // ill-formed
using one_past_max_swapped = std::ratio_add<std::ratio<1>, std::ratio<M>>; // ill-formed
using wraps_to_minus_two = std::ratio_add<std::ratio<M>, std::ratio<M>>; // ill-formed
using scaled_first_numerator = std::ratio_add<std::ratio<M>, std::ratio<1, 2>>; // ill-formed
using scaled_second_numerator = std::ratio_add<std::ratio<1, 3>, std::ratio<M>>; // ill-formed

using negative_control = std::ratio_add<std::ratio<-M + 1>, std::ratio<-1>>; // control
constexpr auto one_past_negative_max = sizeof(std::ratio_add<std::ratio<-M>, std::ratio<-1>>); // ill-formed
using two_past_negative_max = std::ratio_add<std::ratio<-2>, std::ratio<-M>>; // ill-formed
using wraps_to_two = std::ratio_add<std::ratio<-M>, std::ratio<-M>>; // ill-formed
using opposite_signs = std::ratio_add<std::ratio<M>, std::ratio<-1, 3>>; // ill-formed

using denominator_control = std::ratio_add<std::ratio<1, M / 2>, std::ratio<1, 2>>; // control
using denominator = std::ratio_add<std::ratio<1, M / 2 + 2>, std::ratio<1, 2>>; // ill-formed
using denominator_of_negative = std::ratio_add<std::ratio<-1, 2>, std::ratio<1, M / 2 + 2>>; // ill-formed
using denominator_far_past = std::ratio_add<std::ratio<1, M - 1>, std::ratio<-1, M>>; // ill-formed
