// [ratio.general]/2: An operand that is not a ratio is ill-formed when NDEBUG is defined too.
// requirement: operands-are-ratios; added: 1.1.0

#undef NDEBUG
#define NDEBUG

#include <ratio>

#include "support/lookalike.h"

using add_control = std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using add = std::ratio_add<lookalike<1, 2>, std::ratio<1, 3>>; // ill-formed

using multiply_control = std::ratio_multiply<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using multiply = std::ratio_multiply<lookalike<1, 3>, std::ratio<1, 3>>; // ill-formed

constexpr auto equal_control = sizeof(std::ratio_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto equal = sizeof(std::ratio_equal<lookalike<1, 4>, std::ratio<1, 3>>); // ill-formed

constexpr auto less_control = sizeof(std::ratio_less<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less = sizeof(std::ratio_less<lookalike<1, 5>, std::ratio<1, 3>>); // ill-formed
