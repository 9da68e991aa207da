// [ratio.general]/2: An rvalue reference to a ratio is ill-formed as an operand, even beside 1 or -1.
// requirement: operands-are-ratios; added: 1.2.0; run before c++17 from: 1.3.0

#include <ratio>

using add_control = std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using add_first = std::ratio_add<std::ratio<1, 2>&&, std::ratio<1>>; // ill-formed

using subtract_control = std::ratio_subtract<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using subtract_second = std::ratio_subtract<std::ratio<-1>, std::ratio<1, 5>&&>; // ill-formed

using multiply_control = std::ratio_multiply<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using multiply_first = std::ratio_multiply<std::ratio<1, 6>&&, std::ratio<1>>; // ill-formed

using divide_control = std::ratio_divide<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using divide_second = std::ratio_divide<std::ratio<-1>, std::ratio<1, 9>&&>; // ill-formed

constexpr auto equal_control = sizeof(std::ratio_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto equal_first = sizeof(std::ratio_equal<std::ratio<1, 10>&&, std::ratio<1>>); // ill-formed

constexpr auto not_equal_control = sizeof(std::ratio_not_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto not_equal_second = sizeof(std::ratio_not_equal<std::ratio<-1>, std::ratio<1, 13>&&>); // ill-formed

constexpr auto less_control = sizeof(std::ratio_less<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less_first = sizeof(std::ratio_less<std::ratio<1, 14>&&, std::ratio<1>>); // ill-formed

constexpr auto less_equal_control = sizeof(std::ratio_less_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less_equal_second = sizeof(std::ratio_less_equal<std::ratio<-1>, std::ratio<1, 17>&&>); // ill-formed

constexpr auto greater_control = sizeof(std::ratio_greater<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto greater_first = sizeof(std::ratio_greater<std::ratio<1, 18>&&, std::ratio<1>>); // ill-formed

constexpr auto greater_equal_control = sizeof(std::ratio_greater_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto greater_equal_second = sizeof(std::ratio_greater_equal<std::ratio<-1>, std::ratio<1, 21>&&>); // ill-formed

const bool equal_v_control = std::ratio_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool equal_v_first = std::ratio_equal_v<std::ratio<1, 22>&&, std::ratio<1>>; // ill-formed
const bool equal_v_second = std::ratio_equal_v<std::ratio<-1>, std::ratio<1, 23>&&>; // ill-formed

const bool not_equal_v_control = std::ratio_not_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool not_equal_v_first = std::ratio_not_equal_v<std::ratio<1, 24>&&, std::ratio<1>>; // ill-formed
const bool not_equal_v_second = std::ratio_not_equal_v<std::ratio<-1>, std::ratio<1, 25>&&>; // ill-formed

const bool less_v_control = std::ratio_less_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool less_v_first = std::ratio_less_v<std::ratio<1, 26>&&, std::ratio<1>>; // ill-formed
const bool less_v_second = std::ratio_less_v<std::ratio<-1>, std::ratio<1, 27>&&>; // ill-formed

const bool less_equal_v_control = std::ratio_less_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool less_equal_v_first = std::ratio_less_equal_v<std::ratio<1, 28>&&, std::ratio<1>>; // ill-formed
const bool less_equal_v_second = std::ratio_less_equal_v<std::ratio<-1>, std::ratio<1, 29>&&>; // ill-formed

const bool greater_v_control = std::ratio_greater_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool greater_v_first = std::ratio_greater_v<std::ratio<1, 30>&&, std::ratio<1>>; // ill-formed
const bool greater_v_second = std::ratio_greater_v<std::ratio<-1>, std::ratio<1, 31>&&>; // ill-formed

const bool greater_equal_v_control = std::ratio_greater_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool greater_equal_v_first = std::ratio_greater_equal_v<std::ratio<1, 32>&&, std::ratio<1>>; // ill-formed
const bool greater_equal_v_second = std::ratio_greater_equal_v<std::ratio<-1>, std::ratio<1, 33>&&>; // ill-formed
