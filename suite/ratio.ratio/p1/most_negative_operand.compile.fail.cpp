// [ratio.ratio]/1: An operand with INTMAX_MIN as a term is ill-formed, even if the result would fit.
// requirement: most-negative-argument

#include <cstdint>
#include <ratio>

constexpr std::intmax_t M = INTMAX_MAX;

using subtract_control = std::ratio_subtract<std::ratio<-M>, std::ratio<0>>; // control
using subtract = std::ratio_subtract<std::ratio<INTMAX_MIN>, std::ratio<-1>>; // ill-formed

using multiply_control = std::ratio_multiply<std::ratio<-M, 2>, std::ratio<1>>; // control
using multiply = std::ratio_multiply<std::ratio<INTMAX_MIN, 2>, std::ratio<1>>; // ill-formed

constexpr auto greater_control = sizeof(std::ratio_greater<std::ratio<1>, std::ratio<-M>>); // control
constexpr auto greater = sizeof(std::ratio_greater<std::ratio<1>, std::ratio<INTMAX_MIN>>); // ill-formed
