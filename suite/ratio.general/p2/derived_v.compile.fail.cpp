// [ratio.general]/2: A class derived from a ratio is not a ratio.
// requirement: operands-are-ratios; needs: c++17

#include <ratio>

struct derived : std::ratio<1, 2> {};

constexpr auto equal_v_control = std::ratio_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
constexpr auto equal_v_first = std::ratio_equal_v<derived, std::ratio<1, 3>>; // ill-formed
constexpr auto equal_v_second = std::ratio_equal_v<std::ratio<1, 3>, derived>; // ill-formed

constexpr auto not_equal_v_control = std::ratio_not_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
constexpr auto not_equal_v_first = std::ratio_not_equal_v<derived, std::ratio<1, 3>>; // ill-formed
constexpr auto not_equal_v_second = std::ratio_not_equal_v<std::ratio<1, 3>, derived>; // ill-formed

constexpr auto less_v_control = std::ratio_less_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
constexpr auto less_v_first = std::ratio_less_v<derived, std::ratio<1, 3>>; // ill-formed
constexpr auto less_v_second = std::ratio_less_v<std::ratio<1, 3>, derived>; // ill-formed

constexpr auto less_equal_v_control = std::ratio_less_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
constexpr auto less_equal_v_first = std::ratio_less_equal_v<derived, std::ratio<1, 3>>; // ill-formed
constexpr auto less_equal_v_second = std::ratio_less_equal_v<std::ratio<1, 3>, derived>; // ill-formed

constexpr auto greater_v_control = std::ratio_greater_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
constexpr auto greater_v_first = std::ratio_greater_v<derived, std::ratio<1, 3>>; // ill-formed
constexpr auto greater_v_second = std::ratio_greater_v<std::ratio<1, 3>, derived>; // ill-formed

constexpr auto greater_equal_v_control = std::ratio_greater_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
constexpr auto greater_equal_v_first = std::ratio_greater_equal_v<derived, std::ratio<1, 3>>; // ill-formed
constexpr auto greater_equal_v_second = std::ratio_greater_equal_v<std::ratio<1, 3>, derived>; // ill-formed
