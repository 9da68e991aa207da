// [ratio.general]/2: A const or derived ratio is ill-formed in a _v form, even beside 0, 1 or its own type.
// requirement: operands-are-ratios; needs: c++17; added: 1.2.0

#include <ratio>

#include "support/derived.h"

const bool equal_v_control = std::ratio_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool equal_v_first_derived_beside_zero = std::ratio_equal_v<derived<std::ratio<2, 3>>, std::ratio<0>>; // ill-formed
const bool equal_v_second_const_beside_zero = std::ratio_equal_v<std::ratio<0>, const std::ratio<3, 4>>; // ill-formed
const bool equal_v_first_const_beside_one = std::ratio_equal_v<const std::ratio<4>, std::ratio<1>>; // ill-formed
const bool equal_v_second_derived_beside_one = std::ratio_equal_v<std::ratio<1>, derived<std::ratio<5>>>; // ill-formed
const bool equal_v_first_derived_beside_minus_one = std::ratio_equal_v<derived<std::ratio<-6, 7>>, std::ratio<-1>>; // ill-formed
const bool equal_v_second_const_beside_minus_one = std::ratio_equal_v<std::ratio<-1>, const std::ratio<-7, 8>>; // ill-formed
const bool equal_v_both_derived = std::ratio_equal_v<derived<std::ratio<1, 5>>, derived<std::ratio<1, 5>>>; // ill-formed

const bool not_equal_v_control = std::ratio_not_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool not_equal_v_first_const_beside_zero = std::ratio_not_equal_v<const std::ratio<12, 13>, std::ratio<0>>; // ill-formed
const bool not_equal_v_second_derived_beside_zero = std::ratio_not_equal_v<std::ratio<0>, derived<std::ratio<13, 14>>>; // ill-formed
const bool not_equal_v_first_derived_beside_one = std::ratio_not_equal_v<derived<std::ratio<14>>, std::ratio<1>>; // ill-formed
const bool not_equal_v_second_const_beside_one = std::ratio_not_equal_v<std::ratio<1>, const std::ratio<15>>; // ill-formed
const bool not_equal_v_first_const_beside_minus_one = std::ratio_not_equal_v<const std::ratio<-16, 17>, std::ratio<-1>>; // ill-formed
const bool not_equal_v_second_derived_beside_minus_one = std::ratio_not_equal_v<std::ratio<-1>, derived<std::ratio<-17, 18>>>; // ill-formed
const bool not_equal_v_both_const = std::ratio_not_equal_v<const std::ratio<1, 15>, const std::ratio<1, 15>>; // ill-formed

const bool less_v_control = std::ratio_less_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool less_v_first_derived_beside_zero = std::ratio_less_v<derived<std::ratio<22, 23>>, std::ratio<0>>; // ill-formed
const bool less_v_second_const_beside_zero = std::ratio_less_v<std::ratio<0>, const std::ratio<23, 24>>; // ill-formed
const bool less_v_first_const_beside_one = std::ratio_less_v<const std::ratio<24>, std::ratio<1>>; // ill-formed
const bool less_v_second_derived_beside_one = std::ratio_less_v<std::ratio<1>, derived<std::ratio<25>>>; // ill-formed
const bool less_v_first_derived_beside_minus_one = std::ratio_less_v<derived<std::ratio<-26, 27>>, std::ratio<-1>>; // ill-formed
const bool less_v_second_const_beside_minus_one = std::ratio_less_v<std::ratio<-1>, const std::ratio<-27, 28>>; // ill-formed
const bool less_v_both_derived = std::ratio_less_v<derived<std::ratio<1, 25>>, derived<std::ratio<1, 25>>>; // ill-formed

const bool less_equal_v_control = std::ratio_less_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool less_equal_v_first_const_beside_zero = std::ratio_less_equal_v<const std::ratio<32, 33>, std::ratio<0>>; // ill-formed
const bool less_equal_v_second_derived_beside_zero = std::ratio_less_equal_v<std::ratio<0>, derived<std::ratio<33, 34>>>; // ill-formed
const bool less_equal_v_first_derived_beside_one = std::ratio_less_equal_v<derived<std::ratio<34>>, std::ratio<1>>; // ill-formed
const bool less_equal_v_second_const_beside_one = std::ratio_less_equal_v<std::ratio<1>, const std::ratio<35>>; // ill-formed
const bool less_equal_v_first_const_beside_minus_one = std::ratio_less_equal_v<const std::ratio<-36, 37>, std::ratio<-1>>; // ill-formed
const bool less_equal_v_second_derived_beside_minus_one = std::ratio_less_equal_v<std::ratio<-1>, derived<std::ratio<-37, 38>>>; // ill-formed
const bool less_equal_v_both_const = std::ratio_less_equal_v<const std::ratio<1, 35>, const std::ratio<1, 35>>; // ill-formed

const bool greater_v_control = std::ratio_greater_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool greater_v_first_derived_beside_zero = std::ratio_greater_v<derived<std::ratio<42, 43>>, std::ratio<0>>; // ill-formed
const bool greater_v_second_const_beside_zero = std::ratio_greater_v<std::ratio<0>, const std::ratio<43, 44>>; // ill-formed
const bool greater_v_first_const_beside_one = std::ratio_greater_v<const std::ratio<44>, std::ratio<1>>; // ill-formed
const bool greater_v_second_derived_beside_one = std::ratio_greater_v<std::ratio<1>, derived<std::ratio<45>>>; // ill-formed
const bool greater_v_first_derived_beside_minus_one = std::ratio_greater_v<derived<std::ratio<-46, 47>>, std::ratio<-1>>; // ill-formed
const bool greater_v_second_const_beside_minus_one = std::ratio_greater_v<std::ratio<-1>, const std::ratio<-47, 48>>; // ill-formed
const bool greater_v_both_derived = std::ratio_greater_v<derived<std::ratio<1, 45>>, derived<std::ratio<1, 45>>>; // ill-formed

const bool greater_equal_v_control = std::ratio_greater_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool greater_equal_v_first_const_beside_zero = std::ratio_greater_equal_v<const std::ratio<52, 53>, std::ratio<0>>; // ill-formed
const bool greater_equal_v_second_derived_beside_zero = std::ratio_greater_equal_v<std::ratio<0>, derived<std::ratio<53, 54>>>; // ill-formed
const bool greater_equal_v_first_derived_beside_one = std::ratio_greater_equal_v<derived<std::ratio<54>>, std::ratio<1>>; // ill-formed
const bool greater_equal_v_second_const_beside_one = std::ratio_greater_equal_v<std::ratio<1>, const std::ratio<55>>; // ill-formed
const bool greater_equal_v_first_const_beside_minus_one = std::ratio_greater_equal_v<const std::ratio<-56, 57>, std::ratio<-1>>; // ill-formed
const bool greater_equal_v_second_derived_beside_minus_one = std::ratio_greater_equal_v<std::ratio<-1>, derived<std::ratio<-57, 58>>>; // ill-formed
const bool greater_equal_v_both_const = std::ratio_greater_equal_v<const std::ratio<1, 55>, const std::ratio<1, 55>>; // ill-formed
