// [ratio.ratio]/1: An operand with D = 0 is ill-formed, even if the formula would give an answer.
// requirement: zero-denominator

#include <ratio>

using add_control = std::ratio_add<std::ratio<0, 1>, std::ratio<1>>; // control
using add = std::ratio_add<std::ratio<0, 0>, std::ratio<1>>; // ill-formed

using multiply_control = std::ratio_multiply<std::ratio<0>, std::ratio<1, 1>>; // control
using multiply = std::ratio_multiply<std::ratio<0>, std::ratio<1, 0>>; // ill-formed

using divide_control = std::ratio_divide<std::ratio<1>, std::ratio<1, 1>>; // control
using divide = std::ratio_divide<std::ratio<1>, std::ratio<1, 0>>; // ill-formed

constexpr auto equal_control = sizeof(std::ratio_equal<std::ratio<1, 1>, std::ratio<1, 1>>); // control
constexpr auto equal = sizeof(std::ratio_equal<std::ratio<1, 0>, std::ratio<1, 0>>); // ill-formed

constexpr auto less_control = sizeof(std::ratio_less<std::ratio<1>, std::ratio<1, 1>>); // control
constexpr auto less = sizeof(std::ratio_less<std::ratio<1>, std::ratio<1, 0>>); // ill-formed
