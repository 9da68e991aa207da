// [ratio.ratio]/1: An ill-formed ratio is ill-formed as an operand, even beside 0, 1 or its own type.
// requirement: invalid-operands; added: 1.2.0

#include <cstdint>
#include <ratio>

using add_control = std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using add_first_zero_over_zero = std::ratio_add<std::ratio<0, 0>, std::ratio<0>>; // ill-formed
using add_second_zero_over_zero = std::ratio_add<std::ratio<0>, std::ratio<0, 0>>; // ill-formed
using add_both_zero_over_zero = std::ratio_add<std::ratio<0, 0>, std::ratio<0, 0>>; // ill-formed
using add_first_over_zero_beside_one = std::ratio_add<std::ratio<2, 0>, std::ratio<1>>; // ill-formed
using add_second_over_zero_beside_one = std::ratio_add<std::ratio<1>, std::ratio<3, 0>>; // ill-formed
using add_first_over_zero_beside_minus_one = std::ratio_add<std::ratio<-4, 0>, std::ratio<-1>>; // ill-formed
using add_second_over_zero_beside_minus_one = std::ratio_add<std::ratio<-1>, std::ratio<-5, 0>>; // ill-formed
using add_second_most_negative_integer = std::ratio_add<std::ratio<2>, std::ratio<INTMAX_MIN>>; // ill-formed

using subtract_control = std::ratio_subtract<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using subtract_first_zero_over_zero = std::ratio_subtract<std::ratio<0, 0>, std::ratio<0>>; // ill-formed
using subtract_second_zero_over_zero = std::ratio_subtract<std::ratio<0>, std::ratio<0, 0>>; // ill-formed
using subtract_both_zero_over_zero = std::ratio_subtract<std::ratio<0, 0>, std::ratio<0, 0>>; // ill-formed
using subtract_first_over_zero_beside_one = std::ratio_subtract<std::ratio<6, 0>, std::ratio<1>>; // ill-formed
using subtract_second_over_zero_beside_one = std::ratio_subtract<std::ratio<1>, std::ratio<7, 0>>; // ill-formed
using subtract_first_over_zero_beside_minus_one = std::ratio_subtract<std::ratio<-8, 0>, std::ratio<-1>>; // ill-formed
using subtract_second_over_zero_beside_minus_one = std::ratio_subtract<std::ratio<-1>, std::ratio<-9, 0>>; // ill-formed

using multiply_control = std::ratio_multiply<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using multiply_first_zero_over_zero = std::ratio_multiply<std::ratio<0, 0>, std::ratio<0>>; // ill-formed
using multiply_second_zero_over_zero = std::ratio_multiply<std::ratio<0>, std::ratio<0, 0>>; // ill-formed
using multiply_both_zero_over_zero = std::ratio_multiply<std::ratio<0, 0>, std::ratio<0, 0>>; // ill-formed
using multiply_first_over_zero_beside_one = std::ratio_multiply<std::ratio<10, 0>, std::ratio<1>>; // ill-formed
using multiply_second_over_zero_beside_one = std::ratio_multiply<std::ratio<1>, std::ratio<11, 0>>; // ill-formed
using multiply_first_over_zero_beside_minus_one = std::ratio_multiply<std::ratio<-12, 0>, std::ratio<-1>>; // ill-formed
using multiply_second_over_zero_beside_minus_one = std::ratio_multiply<std::ratio<-1>, std::ratio<-13, 0>>; // ill-formed
using multiply_second_most_negative_integer = std::ratio_multiply<std::ratio<0>, std::ratio<INTMAX_MIN>>; // ill-formed

using divide_control = std::ratio_divide<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using divide_first_zero_over_zero = std::ratio_divide<std::ratio<0, 0>, std::ratio<1>>; // ill-formed
using divide_second_zero_over_zero = std::ratio_divide<std::ratio<0>, std::ratio<0, 0>>; // ill-formed
using divide_both_zero_over_zero = std::ratio_divide<std::ratio<0, 0>, std::ratio<0, 0>>; // ill-formed
using divide_first_over_zero_beside_one = std::ratio_divide<std::ratio<14, 0>, std::ratio<1>>; // ill-formed
using divide_second_over_zero_beside_one = std::ratio_divide<std::ratio<1>, std::ratio<15, 0>>; // ill-formed
using divide_first_over_zero_beside_minus_one = std::ratio_divide<std::ratio<-16, 0>, std::ratio<-1>>; // ill-formed
using divide_second_over_zero_beside_minus_one = std::ratio_divide<std::ratio<-1>, std::ratio<-17, 0>>; // ill-formed
using divide_first_most_negative_integer = std::ratio_divide<std::ratio<INTMAX_MIN>, std::ratio<2>>; // ill-formed

constexpr auto equal_control = sizeof(std::ratio_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto equal_first_zero_over_zero = sizeof(std::ratio_equal<std::ratio<0, 0>, std::ratio<0>>); // ill-formed
constexpr auto equal_second_zero_over_zero = sizeof(std::ratio_equal<std::ratio<0>, std::ratio<0, 0>>); // ill-formed
constexpr auto equal_both_zero_over_zero = sizeof(std::ratio_equal<std::ratio<0, 0>, std::ratio<0, 0>>); // ill-formed
constexpr auto equal_first_over_zero_beside_one = sizeof(std::ratio_equal<std::ratio<18, 0>, std::ratio<1>>); // ill-formed
constexpr auto equal_second_over_zero_beside_one = sizeof(std::ratio_equal<std::ratio<1>, std::ratio<19, 0>>); // ill-formed
constexpr auto equal_first_over_zero_beside_minus_one = sizeof(std::ratio_equal<std::ratio<-20, 0>, std::ratio<-1>>); // ill-formed
constexpr auto equal_second_over_zero_beside_minus_one = sizeof(std::ratio_equal<std::ratio<-1>, std::ratio<-21, 0>>); // ill-formed
constexpr auto equal_first_most_negative_integer = sizeof(std::ratio_equal<std::ratio<INTMAX_MIN>, std::ratio<2>>); // ill-formed

constexpr auto not_equal_control = sizeof(std::ratio_not_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto not_equal_first_zero_over_zero = sizeof(std::ratio_not_equal<std::ratio<0, 0>, std::ratio<0>>); // ill-formed
constexpr auto not_equal_second_zero_over_zero = sizeof(std::ratio_not_equal<std::ratio<0>, std::ratio<0, 0>>); // ill-formed
constexpr auto not_equal_both_zero_over_zero = sizeof(std::ratio_not_equal<std::ratio<0, 0>, std::ratio<0, 0>>); // ill-formed
constexpr auto not_equal_first_over_zero_beside_one = sizeof(std::ratio_not_equal<std::ratio<22, 0>, std::ratio<1>>); // ill-formed
constexpr auto not_equal_second_over_zero_beside_one = sizeof(std::ratio_not_equal<std::ratio<1>, std::ratio<23, 0>>); // ill-formed
constexpr auto not_equal_first_over_zero_beside_minus_one = sizeof(std::ratio_not_equal<std::ratio<-24, 0>, std::ratio<-1>>); // ill-formed
constexpr auto not_equal_second_over_zero_beside_minus_one = sizeof(std::ratio_not_equal<std::ratio<-1>, std::ratio<-25, 0>>); // ill-formed
constexpr auto not_equal_second_most_negative_integer = sizeof(std::ratio_not_equal<std::ratio<2>, std::ratio<INTMAX_MIN>>); // ill-formed

constexpr auto less_control = sizeof(std::ratio_less<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less_first_zero_over_zero = sizeof(std::ratio_less<std::ratio<0, 0>, std::ratio<0>>); // ill-formed
constexpr auto less_second_zero_over_zero = sizeof(std::ratio_less<std::ratio<0>, std::ratio<0, 0>>); // ill-formed
constexpr auto less_both_zero_over_zero = sizeof(std::ratio_less<std::ratio<0, 0>, std::ratio<0, 0>>); // ill-formed
constexpr auto less_first_over_zero_beside_one = sizeof(std::ratio_less<std::ratio<26, 0>, std::ratio<1>>); // ill-formed
constexpr auto less_second_over_zero_beside_one = sizeof(std::ratio_less<std::ratio<1>, std::ratio<27, 0>>); // ill-formed
constexpr auto less_first_over_zero_beside_minus_one = sizeof(std::ratio_less<std::ratio<-28, 0>, std::ratio<-1>>); // ill-formed
constexpr auto less_second_over_zero_beside_minus_one = sizeof(std::ratio_less<std::ratio<-1>, std::ratio<-29, 0>>); // ill-formed
constexpr auto less_first_most_negative_integer = sizeof(std::ratio_less<std::ratio<INTMAX_MIN>, std::ratio<2>>); // ill-formed

constexpr auto less_equal_control = sizeof(std::ratio_less_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less_equal_first_zero_over_zero = sizeof(std::ratio_less_equal<std::ratio<0, 0>, std::ratio<0>>); // ill-formed
constexpr auto less_equal_second_zero_over_zero = sizeof(std::ratio_less_equal<std::ratio<0>, std::ratio<0, 0>>); // ill-formed
constexpr auto less_equal_both_zero_over_zero = sizeof(std::ratio_less_equal<std::ratio<0, 0>, std::ratio<0, 0>>); // ill-formed
constexpr auto less_equal_first_over_zero_beside_one = sizeof(std::ratio_less_equal<std::ratio<30, 0>, std::ratio<1>>); // ill-formed
constexpr auto less_equal_second_over_zero_beside_one = sizeof(std::ratio_less_equal<std::ratio<1>, std::ratio<31, 0>>); // ill-formed
constexpr auto less_equal_first_over_zero_beside_minus_one = sizeof(std::ratio_less_equal<std::ratio<-32, 0>, std::ratio<-1>>); // ill-formed
constexpr auto less_equal_second_over_zero_beside_minus_one = sizeof(std::ratio_less_equal<std::ratio<-1>, std::ratio<-33, 0>>); // ill-formed
constexpr auto less_equal_second_most_negative_integer = sizeof(std::ratio_less_equal<std::ratio<2>, std::ratio<INTMAX_MIN>>); // ill-formed

constexpr auto greater_control = sizeof(std::ratio_greater<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto greater_first_zero_over_zero = sizeof(std::ratio_greater<std::ratio<0, 0>, std::ratio<0>>); // ill-formed
constexpr auto greater_second_zero_over_zero = sizeof(std::ratio_greater<std::ratio<0>, std::ratio<0, 0>>); // ill-formed
constexpr auto greater_both_zero_over_zero = sizeof(std::ratio_greater<std::ratio<0, 0>, std::ratio<0, 0>>); // ill-formed
constexpr auto greater_first_over_zero_beside_one = sizeof(std::ratio_greater<std::ratio<34, 0>, std::ratio<1>>); // ill-formed
constexpr auto greater_second_over_zero_beside_one = sizeof(std::ratio_greater<std::ratio<1>, std::ratio<35, 0>>); // ill-formed
constexpr auto greater_first_over_zero_beside_minus_one = sizeof(std::ratio_greater<std::ratio<-36, 0>, std::ratio<-1>>); // ill-formed
constexpr auto greater_second_over_zero_beside_minus_one = sizeof(std::ratio_greater<std::ratio<-1>, std::ratio<-37, 0>>); // ill-formed

constexpr auto greater_equal_control = sizeof(std::ratio_greater_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto greater_equal_first_zero_over_zero = sizeof(std::ratio_greater_equal<std::ratio<0, 0>, std::ratio<0>>); // ill-formed
constexpr auto greater_equal_second_zero_over_zero = sizeof(std::ratio_greater_equal<std::ratio<0>, std::ratio<0, 0>>); // ill-formed
constexpr auto greater_equal_both_zero_over_zero = sizeof(std::ratio_greater_equal<std::ratio<0, 0>, std::ratio<0, 0>>); // ill-formed
constexpr auto greater_equal_first_over_zero_beside_one = sizeof(std::ratio_greater_equal<std::ratio<38, 0>, std::ratio<1>>); // ill-formed
constexpr auto greater_equal_second_over_zero_beside_one = sizeof(std::ratio_greater_equal<std::ratio<1>, std::ratio<39, 0>>); // ill-formed
constexpr auto greater_equal_first_over_zero_beside_minus_one = sizeof(std::ratio_greater_equal<std::ratio<-40, 0>, std::ratio<-1>>); // ill-formed
constexpr auto greater_equal_second_over_zero_beside_minus_one = sizeof(std::ratio_greater_equal<std::ratio<-1>, std::ratio<-41, 0>>); // ill-formed
constexpr auto greater_equal_second_most_negative_integer = sizeof(std::ratio_greater_equal<std::ratio<2>, std::ratio<INTMAX_MIN>>); // ill-formed
