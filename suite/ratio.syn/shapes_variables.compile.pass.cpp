// [ratio.syn]: A _v form is a const bool, even for values such as 0 and 1 that a library might treat specially.
// requirement: comparison-variables; added: 1.1.0

#include <ratio>

#include "support/same.h"

static_assert(same<decltype(std::ratio_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>), const bool>::value, "equal_same_type");
static_assert(same<decltype(std::ratio_equal_v<std::ratio<0, 1>, std::ratio<2, 3>>), const bool>::value, "equal_zero_first");
static_assert(same<decltype(std::ratio_equal_v<std::ratio<2, 3>, std::ratio<0, 1>>), const bool>::value, "equal_zero_second");
static_assert(same<decltype(std::ratio_equal_v<std::ratio<1, 1>, std::ratio<-1, 1>>), const bool>::value, "equal_integers");
static_assert(same<decltype(std::ratio_equal_v<std::ratio<2, 7>, std::ratio<3, 7>>), const bool>::value, "equal_same_d");
static_assert(same<decltype(std::ratio_not_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>), const bool>::value, "not_equal_same_type");
static_assert(same<decltype(std::ratio_not_equal_v<std::ratio<0, 1>, std::ratio<2, 3>>), const bool>::value, "not_equal_zero_first");
static_assert(same<decltype(std::ratio_not_equal_v<std::ratio<2, 3>, std::ratio<0, 1>>), const bool>::value, "not_equal_zero_second");
static_assert(same<decltype(std::ratio_not_equal_v<std::ratio<1, 1>, std::ratio<-1, 1>>), const bool>::value, "not_equal_integers");
static_assert(same<decltype(std::ratio_not_equal_v<std::ratio<2, 7>, std::ratio<3, 7>>), const bool>::value, "not_equal_same_d");
static_assert(same<decltype(std::ratio_less_v<std::ratio<2, 3>, std::ratio<2, 3>>), const bool>::value, "less_same_type");
static_assert(same<decltype(std::ratio_less_v<std::ratio<0, 1>, std::ratio<2, 3>>), const bool>::value, "less_zero_first");
static_assert(same<decltype(std::ratio_less_v<std::ratio<2, 3>, std::ratio<0, 1>>), const bool>::value, "less_zero_second");
static_assert(same<decltype(std::ratio_less_v<std::ratio<1, 1>, std::ratio<-1, 1>>), const bool>::value, "less_integers");
static_assert(same<decltype(std::ratio_less_v<std::ratio<2, 7>, std::ratio<3, 7>>), const bool>::value, "less_same_d");
static_assert(same<decltype(std::ratio_less_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>), const bool>::value, "less_equal_same_type");
static_assert(same<decltype(std::ratio_less_equal_v<std::ratio<0, 1>, std::ratio<2, 3>>), const bool>::value, "less_equal_zero_first");
static_assert(same<decltype(std::ratio_less_equal_v<std::ratio<2, 3>, std::ratio<0, 1>>), const bool>::value, "less_equal_zero_second");
static_assert(same<decltype(std::ratio_less_equal_v<std::ratio<1, 1>, std::ratio<-1, 1>>), const bool>::value, "less_equal_integers");
static_assert(same<decltype(std::ratio_less_equal_v<std::ratio<2, 7>, std::ratio<3, 7>>), const bool>::value, "less_equal_same_d");
static_assert(same<decltype(std::ratio_greater_v<std::ratio<2, 3>, std::ratio<2, 3>>), const bool>::value, "greater_same_type");
static_assert(same<decltype(std::ratio_greater_v<std::ratio<0, 1>, std::ratio<2, 3>>), const bool>::value, "greater_zero_first");
static_assert(same<decltype(std::ratio_greater_v<std::ratio<2, 3>, std::ratio<0, 1>>), const bool>::value, "greater_zero_second");
static_assert(same<decltype(std::ratio_greater_v<std::ratio<1, 1>, std::ratio<-1, 1>>), const bool>::value, "greater_integers");
static_assert(same<decltype(std::ratio_greater_v<std::ratio<2, 7>, std::ratio<3, 7>>), const bool>::value, "greater_same_d");
static_assert(same<decltype(std::ratio_greater_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>), const bool>::value, "greater_equal_same_type");
static_assert(same<decltype(std::ratio_greater_equal_v<std::ratio<0, 1>, std::ratio<2, 3>>), const bool>::value, "greater_equal_zero_first");
static_assert(same<decltype(std::ratio_greater_equal_v<std::ratio<2, 3>, std::ratio<0, 1>>), const bool>::value, "greater_equal_zero_second");
static_assert(same<decltype(std::ratio_greater_equal_v<std::ratio<1, 1>, std::ratio<-1, 1>>), const bool>::value, "greater_equal_integers");
static_assert(same<decltype(std::ratio_greater_equal_v<std::ratio<2, 7>, std::ratio<3, 7>>), const bool>::value, "greater_equal_same_d");
