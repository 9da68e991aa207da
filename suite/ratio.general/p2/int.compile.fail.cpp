// [ratio.general]/2: A type with no num or den is ill-formed as an operand.
// requirement: operands-are-ratios

#include <ratio>

using add_control = std::ratio_add<std::ratio<1>, std::ratio<1>>; // control
using add_first = std::ratio_add<int, std::ratio<1>>; // ill-formed

constexpr auto equal_control = sizeof(std::ratio_equal<std::ratio<1>, std::ratio<1>>); // control
constexpr auto equal_second = sizeof(std::ratio_equal<std::ratio<1>, int>); // ill-formed
