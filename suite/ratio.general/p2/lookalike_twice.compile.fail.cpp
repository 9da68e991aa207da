// [ratio.general]/2: A class that is not a ratio is ill-formed even if it is both operands.
// requirement: operands-are-ratios

#include <cstdint>
#include <ratio>

#include "support/lookalike.h"

using add_control = std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using add = std::ratio_add<lookalike<1, 2>, lookalike<1, 2>>; // ill-formed

using subtract_control = std::ratio_subtract<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using subtract = std::ratio_subtract<lookalike<1, 2>, lookalike<1, 2>>; // ill-formed

using multiply_control = std::ratio_multiply<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using multiply = std::ratio_multiply<lookalike<1, 2>, lookalike<1, 2>>; // ill-formed

using divide_control = std::ratio_divide<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using divide = std::ratio_divide<lookalike<1, 2>, lookalike<1, 2>>; // ill-formed

constexpr auto equal_control = sizeof(std::ratio_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto equal = sizeof(std::ratio_equal<lookalike<1, 2>, lookalike<1, 2>>); // ill-formed

constexpr auto not_equal_control = sizeof(std::ratio_not_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto not_equal = sizeof(std::ratio_not_equal<lookalike<1, 2>, lookalike<1, 2>>); // ill-formed

constexpr auto less_control = sizeof(std::ratio_less<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less = sizeof(std::ratio_less<lookalike<1, 2>, lookalike<1, 2>>); // ill-formed

constexpr auto less_equal_control = sizeof(std::ratio_less_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less_equal = sizeof(std::ratio_less_equal<lookalike<1, 2>, lookalike<1, 2>>); // ill-formed

constexpr auto greater_control = sizeof(std::ratio_greater<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto greater = sizeof(std::ratio_greater<lookalike<1, 2>, lookalike<1, 2>>); // ill-formed

constexpr auto greater_equal_control = sizeof(std::ratio_greater_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto greater_equal = sizeof(std::ratio_greater_equal<lookalike<1, 2>, lookalike<1, 2>>); // ill-formed
