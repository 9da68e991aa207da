// [ratio.general]/2: A class derived from a ratio is ill-formed as an operand.
// requirement: operands-are-ratios

#include <ratio>

#include "support/derived.h"

using add_control = std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using add_first = std::ratio_add<derived<std::ratio<1, 2>>, std::ratio<1, 3>>; // ill-formed
using add_second = std::ratio_add<std::ratio<1, 3>, derived<std::ratio<1, 2>>>; // ill-formed

using subtract_control = std::ratio_subtract<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using subtract_first = std::ratio_subtract<derived<std::ratio<1, 2>>, std::ratio<1, 3>>; // ill-formed
using subtract_second = std::ratio_subtract<std::ratio<1, 3>, derived<std::ratio<1, 2>>>; // ill-formed

using multiply_control = std::ratio_multiply<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using multiply_first = std::ratio_multiply<derived<std::ratio<1, 2>>, std::ratio<1, 3>>; // ill-formed
using multiply_second = std::ratio_multiply<std::ratio<1, 3>, derived<std::ratio<1, 2>>>; // ill-formed

using divide_control = std::ratio_divide<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using divide_first = std::ratio_divide<derived<std::ratio<1, 2>>, std::ratio<1, 3>>; // ill-formed
using divide_second = std::ratio_divide<std::ratio<1, 3>, derived<std::ratio<1, 2>>>; // ill-formed

constexpr auto equal_control = sizeof(std::ratio_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto equal_first = sizeof(std::ratio_equal<derived<std::ratio<1, 2>>, std::ratio<1, 3>>); // ill-formed
constexpr auto equal_second = sizeof(std::ratio_equal<std::ratio<1, 3>, derived<std::ratio<1, 2>>>); // ill-formed

constexpr auto not_equal_control = sizeof(std::ratio_not_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto not_equal_first = sizeof(std::ratio_not_equal<derived<std::ratio<1, 2>>, std::ratio<1, 3>>); // ill-formed
constexpr auto not_equal_second = sizeof(std::ratio_not_equal<std::ratio<1, 3>, derived<std::ratio<1, 2>>>); // ill-formed

constexpr auto less_control = sizeof(std::ratio_less<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less_first = sizeof(std::ratio_less<derived<std::ratio<1, 2>>, std::ratio<1, 3>>); // ill-formed
constexpr auto less_second = sizeof(std::ratio_less<std::ratio<1, 3>, derived<std::ratio<1, 2>>>); // ill-formed

constexpr auto less_equal_control = sizeof(std::ratio_less_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less_equal_first = sizeof(std::ratio_less_equal<derived<std::ratio<1, 2>>, std::ratio<1, 3>>); // ill-formed
constexpr auto less_equal_second = sizeof(std::ratio_less_equal<std::ratio<1, 3>, derived<std::ratio<1, 2>>>); // ill-formed

constexpr auto greater_control = sizeof(std::ratio_greater<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto greater_first = sizeof(std::ratio_greater<derived<std::ratio<1, 2>>, std::ratio<1, 3>>); // ill-formed
constexpr auto greater_second = sizeof(std::ratio_greater<std::ratio<1, 3>, derived<std::ratio<1, 2>>>); // ill-formed

constexpr auto greater_equal_control = sizeof(std::ratio_greater_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto greater_equal_first = sizeof(std::ratio_greater_equal<derived<std::ratio<1, 2>>, std::ratio<1, 3>>); // ill-formed
constexpr auto greater_equal_second = sizeof(std::ratio_greater_equal<std::ratio<1, 3>, derived<std::ratio<1, 2>>>); // ill-formed
