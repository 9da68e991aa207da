// [ratio.general]/2: An operand is checked even where the other one settles the result.
// requirement: operands-are-ratios

#include <cstdint>
#include <ratio>

#include "support/lookalike.h"

using add_control = std::ratio_add<std::ratio<0>, std::ratio<1, 2>>; // control
using add_to_zero = std::ratio_add<std::ratio<0>, lookalike<1, 2>>; // ill-formed
using add_zero = std::ratio_add<lookalike<1, 2>, std::ratio<0>>; // ill-formed

using subtract_control = std::ratio_subtract<std::ratio<1, 2>, std::ratio<0>>; // control
using subtract_zero = std::ratio_subtract<lookalike<1, 2>, std::ratio<0>>; // ill-formed

using multiply_control = std::ratio_multiply<std::ratio<0>, std::ratio<1, 2>>; // control
using multiply_zero = std::ratio_multiply<std::ratio<0>, lookalike<1, 2>>; // ill-formed
using multiply_by_zero = std::ratio_multiply<lookalike<1, 2>, std::ratio<0>>; // ill-formed

using divide_control = std::ratio_divide<std::ratio<0>, std::ratio<1, 2>>; // control
using divide_zero = std::ratio_divide<std::ratio<0>, lookalike<1, 2>>; // ill-formed

constexpr auto less_control = sizeof(std::ratio_less<std::ratio<-1>, std::ratio<1, 2>>); // control
constexpr auto less_with_opposite_signs = sizeof(std::ratio_less<std::ratio<-1>, lookalike<1, 2>>); // ill-formed
