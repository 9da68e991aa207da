// [ratio.general]/2: A const or derived ratio is ill-formed as an operand, even beside 0, 1 or its own type.
// requirement: operands-are-ratios; added: 1.2.0

#include <ratio>

#include "support/derived.h"

using add_control = std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using add_first_derived_beside_zero = std::ratio_add<derived<std::ratio<2, 3>>, std::ratio<0>>; // ill-formed
using add_second_const_beside_zero = std::ratio_add<std::ratio<0>, const std::ratio<3, 4>>; // ill-formed
using add_first_const_beside_one = std::ratio_add<const std::ratio<4>, std::ratio<1>>; // ill-formed
using add_second_derived_beside_one = std::ratio_add<std::ratio<1>, derived<std::ratio<5>>>; // ill-formed
using add_first_derived_beside_minus_one = std::ratio_add<derived<std::ratio<-6, 7>>, std::ratio<-1>>; // ill-formed
using add_second_const_beside_minus_one = std::ratio_add<std::ratio<-1>, const std::ratio<-7, 8>>; // ill-formed
using add_first_derived_zero = std::ratio_add<derived<std::ratio<0, 8>>, std::ratio<2, 3>>; // ill-formed
using add_second_const_zero = std::ratio_add<std::ratio<2, 3>, const std::ratio<0, 9>>; // ill-formed
using add_first_const_one = std::ratio_add<const std::ratio<10, 10>, std::ratio<2, 3>>; // ill-formed
using add_second_derived_one = std::ratio_add<std::ratio<2, 3>, derived<std::ratio<11, 11>>>; // ill-formed
using add_both_derived = std::ratio_add<derived<std::ratio<1, 5>>, derived<std::ratio<1, 5>>>; // ill-formed

using subtract_control = std::ratio_subtract<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using subtract_first_const_beside_zero = std::ratio_subtract<const std::ratio<12, 13>, std::ratio<0>>; // ill-formed
using subtract_second_derived_beside_zero = std::ratio_subtract<std::ratio<0>, derived<std::ratio<13, 14>>>; // ill-formed
using subtract_first_derived_beside_one = std::ratio_subtract<derived<std::ratio<14>>, std::ratio<1>>; // ill-formed
using subtract_second_const_beside_one = std::ratio_subtract<std::ratio<1>, const std::ratio<15>>; // ill-formed
using subtract_first_const_beside_minus_one = std::ratio_subtract<const std::ratio<-16, 17>, std::ratio<-1>>; // ill-formed
using subtract_second_derived_beside_minus_one = std::ratio_subtract<std::ratio<-1>, derived<std::ratio<-17, 18>>>; // ill-formed
using subtract_first_const_zero = std::ratio_subtract<const std::ratio<0, 18>, std::ratio<2, 3>>; // ill-formed
using subtract_second_derived_zero = std::ratio_subtract<std::ratio<2, 3>, derived<std::ratio<0, 19>>>; // ill-formed
using subtract_first_derived_one = std::ratio_subtract<derived<std::ratio<20, 20>>, std::ratio<2, 3>>; // ill-formed
using subtract_second_const_one = std::ratio_subtract<std::ratio<2, 3>, const std::ratio<21, 21>>; // ill-formed
using subtract_both_const = std::ratio_subtract<const std::ratio<1, 15>, const std::ratio<1, 15>>; // ill-formed

using multiply_control = std::ratio_multiply<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using multiply_first_derived_beside_zero = std::ratio_multiply<derived<std::ratio<22, 23>>, std::ratio<0>>; // ill-formed
using multiply_second_const_beside_zero = std::ratio_multiply<std::ratio<0>, const std::ratio<23, 24>>; // ill-formed
using multiply_first_const_beside_one = std::ratio_multiply<const std::ratio<24>, std::ratio<1>>; // ill-formed
using multiply_second_derived_beside_one = std::ratio_multiply<std::ratio<1>, derived<std::ratio<25>>>; // ill-formed
using multiply_first_derived_beside_minus_one = std::ratio_multiply<derived<std::ratio<-26, 27>>, std::ratio<-1>>; // ill-formed
using multiply_second_const_beside_minus_one = std::ratio_multiply<std::ratio<-1>, const std::ratio<-27, 28>>; // ill-formed
using multiply_first_derived_zero = std::ratio_multiply<derived<std::ratio<0, 28>>, std::ratio<2, 3>>; // ill-formed
using multiply_second_const_zero = std::ratio_multiply<std::ratio<2, 3>, const std::ratio<0, 29>>; // ill-formed
using multiply_first_const_one = std::ratio_multiply<const std::ratio<30, 30>, std::ratio<2, 3>>; // ill-formed
using multiply_second_derived_one = std::ratio_multiply<std::ratio<2, 3>, derived<std::ratio<31, 31>>>; // ill-formed
using multiply_both_derived = std::ratio_multiply<derived<std::ratio<1, 25>>, derived<std::ratio<1, 25>>>; // ill-formed

using divide_control = std::ratio_divide<std::ratio<1, 2>, std::ratio<1, 3>>; // control
using divide_second_derived_beside_zero = std::ratio_divide<std::ratio<0>, derived<std::ratio<32, 33>>>; // ill-formed
using divide_first_derived_beside_one = std::ratio_divide<derived<std::ratio<33>>, std::ratio<1>>; // ill-formed
using divide_second_const_beside_one = std::ratio_divide<std::ratio<1>, const std::ratio<34>>; // ill-formed
using divide_first_const_beside_minus_one = std::ratio_divide<const std::ratio<-35, 36>, std::ratio<-1>>; // ill-formed
using divide_second_derived_beside_minus_one = std::ratio_divide<std::ratio<-1>, derived<std::ratio<-36, 37>>>; // ill-formed
using divide_first_const_zero = std::ratio_divide<const std::ratio<0, 37>, std::ratio<2, 3>>; // ill-formed
using divide_first_derived_one = std::ratio_divide<derived<std::ratio<38, 38>>, std::ratio<2, 3>>; // ill-formed
using divide_second_const_one = std::ratio_divide<std::ratio<2, 3>, const std::ratio<39, 39>>; // ill-formed
using divide_both_const = std::ratio_divide<const std::ratio<1, 35>, const std::ratio<1, 35>>; // ill-formed

constexpr auto equal_control = sizeof(std::ratio_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto equal_first_derived_beside_zero = sizeof(std::ratio_equal<derived<std::ratio<42, 43>>, std::ratio<0>>); // ill-formed
constexpr auto equal_second_const_beside_zero = sizeof(std::ratio_equal<std::ratio<0>, const std::ratio<43, 44>>); // ill-formed
constexpr auto equal_first_const_beside_one = sizeof(std::ratio_equal<const std::ratio<44>, std::ratio<1>>); // ill-formed
constexpr auto equal_second_derived_beside_one = sizeof(std::ratio_equal<std::ratio<1>, derived<std::ratio<45>>>); // ill-formed
constexpr auto equal_first_derived_beside_minus_one = sizeof(std::ratio_equal<derived<std::ratio<-46, 47>>, std::ratio<-1>>); // ill-formed
constexpr auto equal_second_const_beside_minus_one = sizeof(std::ratio_equal<std::ratio<-1>, const std::ratio<-47, 48>>); // ill-formed
constexpr auto equal_both_derived = sizeof(std::ratio_equal<derived<std::ratio<1, 45>>, derived<std::ratio<1, 45>>>); // ill-formed

constexpr auto not_equal_control = sizeof(std::ratio_not_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto not_equal_first_const_beside_zero = sizeof(std::ratio_not_equal<const std::ratio<52, 53>, std::ratio<0>>); // ill-formed
constexpr auto not_equal_second_derived_beside_zero = sizeof(std::ratio_not_equal<std::ratio<0>, derived<std::ratio<53, 54>>>); // ill-formed
constexpr auto not_equal_first_derived_beside_one = sizeof(std::ratio_not_equal<derived<std::ratio<54>>, std::ratio<1>>); // ill-formed
constexpr auto not_equal_second_const_beside_one = sizeof(std::ratio_not_equal<std::ratio<1>, const std::ratio<55>>); // ill-formed
constexpr auto not_equal_first_const_beside_minus_one = sizeof(std::ratio_not_equal<const std::ratio<-56, 57>, std::ratio<-1>>); // ill-formed
constexpr auto not_equal_second_derived_beside_minus_one = sizeof(std::ratio_not_equal<std::ratio<-1>, derived<std::ratio<-57, 58>>>); // ill-formed
constexpr auto not_equal_both_const = sizeof(std::ratio_not_equal<const std::ratio<1, 55>, const std::ratio<1, 55>>); // ill-formed

constexpr auto less_control = sizeof(std::ratio_less<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less_first_derived_beside_zero = sizeof(std::ratio_less<derived<std::ratio<62, 63>>, std::ratio<0>>); // ill-formed
constexpr auto less_second_const_beside_zero = sizeof(std::ratio_less<std::ratio<0>, const std::ratio<63, 64>>); // ill-formed
constexpr auto less_first_const_beside_one = sizeof(std::ratio_less<const std::ratio<64>, std::ratio<1>>); // ill-formed
constexpr auto less_second_derived_beside_one = sizeof(std::ratio_less<std::ratio<1>, derived<std::ratio<65>>>); // ill-formed
constexpr auto less_first_derived_beside_minus_one = sizeof(std::ratio_less<derived<std::ratio<-66, 67>>, std::ratio<-1>>); // ill-formed
constexpr auto less_second_const_beside_minus_one = sizeof(std::ratio_less<std::ratio<-1>, const std::ratio<-67, 68>>); // ill-formed
constexpr auto less_both_derived = sizeof(std::ratio_less<derived<std::ratio<1, 65>>, derived<std::ratio<1, 65>>>); // ill-formed

constexpr auto less_equal_control = sizeof(std::ratio_less_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto less_equal_first_const_beside_zero = sizeof(std::ratio_less_equal<const std::ratio<72, 73>, std::ratio<0>>); // ill-formed
constexpr auto less_equal_second_derived_beside_zero = sizeof(std::ratio_less_equal<std::ratio<0>, derived<std::ratio<73, 74>>>); // ill-formed
constexpr auto less_equal_first_derived_beside_one = sizeof(std::ratio_less_equal<derived<std::ratio<74>>, std::ratio<1>>); // ill-formed
constexpr auto less_equal_second_const_beside_one = sizeof(std::ratio_less_equal<std::ratio<1>, const std::ratio<75>>); // ill-formed
constexpr auto less_equal_first_const_beside_minus_one = sizeof(std::ratio_less_equal<const std::ratio<-76, 77>, std::ratio<-1>>); // ill-formed
constexpr auto less_equal_second_derived_beside_minus_one = sizeof(std::ratio_less_equal<std::ratio<-1>, derived<std::ratio<-77, 78>>>); // ill-formed
constexpr auto less_equal_both_const = sizeof(std::ratio_less_equal<const std::ratio<1, 75>, const std::ratio<1, 75>>); // ill-formed

constexpr auto greater_control = sizeof(std::ratio_greater<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto greater_first_derived_beside_zero = sizeof(std::ratio_greater<derived<std::ratio<82, 83>>, std::ratio<0>>); // ill-formed
constexpr auto greater_second_const_beside_zero = sizeof(std::ratio_greater<std::ratio<0>, const std::ratio<83, 84>>); // ill-formed
constexpr auto greater_first_const_beside_one = sizeof(std::ratio_greater<const std::ratio<84>, std::ratio<1>>); // ill-formed
constexpr auto greater_second_derived_beside_one = sizeof(std::ratio_greater<std::ratio<1>, derived<std::ratio<85>>>); // ill-formed
constexpr auto greater_first_derived_beside_minus_one = sizeof(std::ratio_greater<derived<std::ratio<-86, 87>>, std::ratio<-1>>); // ill-formed
constexpr auto greater_second_const_beside_minus_one = sizeof(std::ratio_greater<std::ratio<-1>, const std::ratio<-87, 88>>); // ill-formed
constexpr auto greater_both_derived = sizeof(std::ratio_greater<derived<std::ratio<1, 85>>, derived<std::ratio<1, 85>>>); // ill-formed

constexpr auto greater_equal_control = sizeof(std::ratio_greater_equal<std::ratio<1, 2>, std::ratio<1, 3>>); // control
constexpr auto greater_equal_first_const_beside_zero = sizeof(std::ratio_greater_equal<const std::ratio<92, 93>, std::ratio<0>>); // ill-formed
constexpr auto greater_equal_second_derived_beside_zero = sizeof(std::ratio_greater_equal<std::ratio<0>, derived<std::ratio<93, 94>>>); // ill-formed
constexpr auto greater_equal_first_derived_beside_one = sizeof(std::ratio_greater_equal<derived<std::ratio<94>>, std::ratio<1>>); // ill-formed
constexpr auto greater_equal_second_const_beside_one = sizeof(std::ratio_greater_equal<std::ratio<1>, const std::ratio<95>>); // ill-formed
constexpr auto greater_equal_first_const_beside_minus_one = sizeof(std::ratio_greater_equal<const std::ratio<-96, 97>, std::ratio<-1>>); // ill-formed
constexpr auto greater_equal_second_derived_beside_minus_one = sizeof(std::ratio_greater_equal<std::ratio<-1>, derived<std::ratio<-97, 98>>>); // ill-formed
constexpr auto greater_equal_both_const = sizeof(std::ratio_greater_equal<const std::ratio<1, 95>, const std::ratio<1, 95>>); // ill-formed
