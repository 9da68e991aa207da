// [ratio.ratio]/1: An ill-formed ratio is ill-formed in a _v form, even beside 0, 1 or its own type.
// requirement: invalid-operands; needs: c++17; added: 1.2.0

#include <cstdint>
#include <ratio>

const bool equal_v_control = std::ratio_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool equal_v_first_zero_over_zero = std::ratio_equal_v<std::ratio<0, 0>, std::ratio<0>>; // ill-formed
const bool equal_v_second_zero_over_zero = std::ratio_equal_v<std::ratio<0>, std::ratio<0, 0>>; // ill-formed
const bool equal_v_both_zero_over_zero = std::ratio_equal_v<std::ratio<0, 0>, std::ratio<0, 0>>; // ill-formed
const bool equal_v_first_over_zero_beside_one = std::ratio_equal_v<std::ratio<2, 0>, std::ratio<1>>; // ill-formed
const bool equal_v_second_over_zero_beside_one = std::ratio_equal_v<std::ratio<1>, std::ratio<3, 0>>; // ill-formed
const bool equal_v_first_over_zero_beside_minus_one = std::ratio_equal_v<std::ratio<-4, 0>, std::ratio<-1>>; // ill-formed
const bool equal_v_second_over_zero_beside_minus_one = std::ratio_equal_v<std::ratio<-1>, std::ratio<-5, 0>>; // ill-formed
const bool equal_v_first_most_negative_integer = std::ratio_equal_v<std::ratio<INTMAX_MIN>, std::ratio<2>>; // ill-formed

const bool not_equal_v_control = std::ratio_not_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool not_equal_v_first_zero_over_zero = std::ratio_not_equal_v<std::ratio<0, 0>, std::ratio<0>>; // ill-formed
const bool not_equal_v_second_zero_over_zero = std::ratio_not_equal_v<std::ratio<0>, std::ratio<0, 0>>; // ill-formed
const bool not_equal_v_both_zero_over_zero = std::ratio_not_equal_v<std::ratio<0, 0>, std::ratio<0, 0>>; // ill-formed
const bool not_equal_v_first_over_zero_beside_one = std::ratio_not_equal_v<std::ratio<6, 0>, std::ratio<1>>; // ill-formed
const bool not_equal_v_second_over_zero_beside_one = std::ratio_not_equal_v<std::ratio<1>, std::ratio<7, 0>>; // ill-formed
const bool not_equal_v_first_over_zero_beside_minus_one = std::ratio_not_equal_v<std::ratio<-8, 0>, std::ratio<-1>>; // ill-formed
const bool not_equal_v_second_over_zero_beside_minus_one = std::ratio_not_equal_v<std::ratio<-1>, std::ratio<-9, 0>>; // ill-formed
const bool not_equal_v_second_most_negative_integer = std::ratio_not_equal_v<std::ratio<2>, std::ratio<INTMAX_MIN>>; // ill-formed

const bool less_v_control = std::ratio_less_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool less_v_first_zero_over_zero = std::ratio_less_v<std::ratio<0, 0>, std::ratio<0>>; // ill-formed
const bool less_v_second_zero_over_zero = std::ratio_less_v<std::ratio<0>, std::ratio<0, 0>>; // ill-formed
const bool less_v_both_zero_over_zero = std::ratio_less_v<std::ratio<0, 0>, std::ratio<0, 0>>; // ill-formed
const bool less_v_first_over_zero_beside_one = std::ratio_less_v<std::ratio<10, 0>, std::ratio<1>>; // ill-formed
const bool less_v_second_over_zero_beside_one = std::ratio_less_v<std::ratio<1>, std::ratio<11, 0>>; // ill-formed
const bool less_v_first_over_zero_beside_minus_one = std::ratio_less_v<std::ratio<-12, 0>, std::ratio<-1>>; // ill-formed
const bool less_v_second_over_zero_beside_minus_one = std::ratio_less_v<std::ratio<-1>, std::ratio<-13, 0>>; // ill-formed
const bool less_v_first_most_negative_integer = std::ratio_less_v<std::ratio<INTMAX_MIN>, std::ratio<2>>; // ill-formed

const bool less_equal_v_control = std::ratio_less_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool less_equal_v_first_zero_over_zero = std::ratio_less_equal_v<std::ratio<0, 0>, std::ratio<0>>; // ill-formed
const bool less_equal_v_second_zero_over_zero = std::ratio_less_equal_v<std::ratio<0>, std::ratio<0, 0>>; // ill-formed
const bool less_equal_v_both_zero_over_zero = std::ratio_less_equal_v<std::ratio<0, 0>, std::ratio<0, 0>>; // ill-formed
const bool less_equal_v_first_over_zero_beside_one = std::ratio_less_equal_v<std::ratio<14, 0>, std::ratio<1>>; // ill-formed
const bool less_equal_v_second_over_zero_beside_one = std::ratio_less_equal_v<std::ratio<1>, std::ratio<15, 0>>; // ill-formed
const bool less_equal_v_first_over_zero_beside_minus_one = std::ratio_less_equal_v<std::ratio<-16, 0>, std::ratio<-1>>; // ill-formed
const bool less_equal_v_second_over_zero_beside_minus_one = std::ratio_less_equal_v<std::ratio<-1>, std::ratio<-17, 0>>; // ill-formed
const bool less_equal_v_second_most_negative_integer = std::ratio_less_equal_v<std::ratio<2>, std::ratio<INTMAX_MIN>>; // ill-formed

const bool greater_v_control = std::ratio_greater_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool greater_v_first_zero_over_zero = std::ratio_greater_v<std::ratio<0, 0>, std::ratio<0>>; // ill-formed
const bool greater_v_second_zero_over_zero = std::ratio_greater_v<std::ratio<0>, std::ratio<0, 0>>; // ill-formed
const bool greater_v_both_zero_over_zero = std::ratio_greater_v<std::ratio<0, 0>, std::ratio<0, 0>>; // ill-formed
const bool greater_v_first_over_zero_beside_one = std::ratio_greater_v<std::ratio<18, 0>, std::ratio<1>>; // ill-formed
const bool greater_v_second_over_zero_beside_one = std::ratio_greater_v<std::ratio<1>, std::ratio<19, 0>>; // ill-formed
const bool greater_v_first_over_zero_beside_minus_one = std::ratio_greater_v<std::ratio<-20, 0>, std::ratio<-1>>; // ill-formed
const bool greater_v_second_over_zero_beside_minus_one = std::ratio_greater_v<std::ratio<-1>, std::ratio<-21, 0>>; // ill-formed
const bool greater_v_first_most_negative_integer = std::ratio_greater_v<std::ratio<INTMAX_MIN>, std::ratio<2>>; // ill-formed

const bool greater_equal_v_control = std::ratio_greater_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool greater_equal_v_first_zero_over_zero = std::ratio_greater_equal_v<std::ratio<0, 0>, std::ratio<0>>; // ill-formed
const bool greater_equal_v_second_zero_over_zero = std::ratio_greater_equal_v<std::ratio<0>, std::ratio<0, 0>>; // ill-formed
const bool greater_equal_v_both_zero_over_zero = std::ratio_greater_equal_v<std::ratio<0, 0>, std::ratio<0, 0>>; // ill-formed
const bool greater_equal_v_first_over_zero_beside_one = std::ratio_greater_equal_v<std::ratio<22, 0>, std::ratio<1>>; // ill-formed
const bool greater_equal_v_second_over_zero_beside_one = std::ratio_greater_equal_v<std::ratio<1>, std::ratio<23, 0>>; // ill-formed
const bool greater_equal_v_first_over_zero_beside_minus_one = std::ratio_greater_equal_v<std::ratio<-24, 0>, std::ratio<-1>>; // ill-formed
const bool greater_equal_v_second_over_zero_beside_minus_one = std::ratio_greater_equal_v<std::ratio<-1>, std::ratio<-25, 0>>; // ill-formed
const bool greater_equal_v_second_most_negative_integer = std::ratio_greater_equal_v<std::ratio<2>, std::ratio<INTMAX_MIN>>; // ill-formed
