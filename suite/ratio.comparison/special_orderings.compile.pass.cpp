// [ratio.comparison]: The orderings <=, > and >= are exact for operands that a library might treat specially.
// requirement: derived-orderings; added: 1.2.0; run before c++17 from: 1.3.0

#include <ratio>

#include "support/answers.h"

static_assert(answers<std::ratio_less_equal<std::ratio<0>, std::ratio<2, -3>>, false>::value, "less_equal_first_is_zero");
static_assert(answers<std::ratio_less_equal<std::ratio<-2, -3>, std::ratio<0>>, false>::value, "less_equal_second_is_zero");
static_assert(answers<std::ratio_less_equal<std::ratio<1>, std::ratio<-2, -6>>, false>::value, "less_equal_first_is_one");
static_assert(answers<std::ratio_less_equal<std::ratio<-6, -4>, std::ratio<1>>, false>::value, "less_equal_second_is_one");
static_assert(answers<std::ratio_less_equal<std::ratio<-1>, std::ratio<6, -4>>, false>::value, "less_equal_first_is_minus_one");
static_assert(answers<std::ratio_less_equal<std::ratio<2, -6>, std::ratio<-1>>, false>::value, "less_equal_second_is_minus_one");
static_assert(answers<std::ratio_less_equal<std::ratio<-3, -3>, std::ratio<1>>, true>::value, "less_equal_tie_with_one");
static_assert(answers<std::ratio_less_equal<std::ratio<-1>, std::ratio<4, -4>>, true>::value, "less_equal_tie_with_minus_one");
static_assert(answers<std::ratio_less_equal<std::ratio<1, -3>, std::ratio<2, -3>>, false>::value, "less_equal_same_negative_d");

static_assert(!std::ratio_less_equal_v<std::ratio<0>, std::ratio<2, -3>>, "less_equal_v_first_is_zero");
static_assert(!std::ratio_less_equal_v<std::ratio<-2, -3>, std::ratio<0>>, "less_equal_v_second_is_zero");
static_assert(!std::ratio_less_equal_v<std::ratio<1>, std::ratio<-2, -6>>, "less_equal_v_first_is_one");
static_assert(!std::ratio_less_equal_v<std::ratio<-6, -4>, std::ratio<1>>, "less_equal_v_second_is_one");
static_assert(!std::ratio_less_equal_v<std::ratio<-1>, std::ratio<6, -4>>, "less_equal_v_first_is_minus_one");
static_assert(!std::ratio_less_equal_v<std::ratio<2, -6>, std::ratio<-1>>, "less_equal_v_second_is_minus_one");
static_assert(std::ratio_less_equal_v<std::ratio<-3, -3>, std::ratio<1>>, "less_equal_v_tie_with_one");
static_assert(std::ratio_less_equal_v<std::ratio<-1>, std::ratio<4, -4>>, "less_equal_v_tie_with_minus_one");
static_assert(!std::ratio_less_equal_v<std::ratio<1, -3>, std::ratio<2, -3>>, "less_equal_v_same_negative_d");
static_assert(std::ratio_less_equal_v<std::ratio<-2, 3>, std::ratio<-2, 5>>, "less_equal_v_same_negative_n");
static_assert(std::ratio_less_equal_v<std::ratio<2, -4>, std::ratio<2, -4>>, "less_equal_v_same_type");

static_assert(answers<std::ratio_greater<std::ratio<0>, std::ratio<2, -3>>, true>::value, "greater_first_is_zero");
static_assert(answers<std::ratio_greater<std::ratio<-2, -3>, std::ratio<0>>, true>::value, "greater_second_is_zero");
static_assert(answers<std::ratio_greater<std::ratio<1>, std::ratio<-2, -6>>, true>::value, "greater_first_is_one");
static_assert(answers<std::ratio_greater<std::ratio<-6, -4>, std::ratio<1>>, true>::value, "greater_second_is_one");
static_assert(answers<std::ratio_greater<std::ratio<-1>, std::ratio<6, -4>>, true>::value, "greater_first_is_minus_one");
static_assert(answers<std::ratio_greater<std::ratio<2, -6>, std::ratio<-1>>, true>::value, "greater_second_is_minus_one");
static_assert(answers<std::ratio_greater<std::ratio<-3, -3>, std::ratio<1>>, false>::value, "greater_tie_with_one");
static_assert(answers<std::ratio_greater<std::ratio<-1>, std::ratio<4, -4>>, false>::value, "greater_tie_with_minus_one");
static_assert(answers<std::ratio_greater<std::ratio<1, -3>, std::ratio<2, -3>>, true>::value, "greater_same_negative_d");

static_assert(std::ratio_greater_v<std::ratio<0>, std::ratio<2, -3>>, "greater_v_first_is_zero");
static_assert(std::ratio_greater_v<std::ratio<-2, -3>, std::ratio<0>>, "greater_v_second_is_zero");
static_assert(std::ratio_greater_v<std::ratio<1>, std::ratio<-2, -6>>, "greater_v_first_is_one");
static_assert(std::ratio_greater_v<std::ratio<-6, -4>, std::ratio<1>>, "greater_v_second_is_one");
static_assert(std::ratio_greater_v<std::ratio<-1>, std::ratio<6, -4>>, "greater_v_first_is_minus_one");
static_assert(std::ratio_greater_v<std::ratio<2, -6>, std::ratio<-1>>, "greater_v_second_is_minus_one");
static_assert(!std::ratio_greater_v<std::ratio<-3, -3>, std::ratio<1>>, "greater_v_tie_with_one");
static_assert(!std::ratio_greater_v<std::ratio<-1>, std::ratio<4, -4>>, "greater_v_tie_with_minus_one");
static_assert(std::ratio_greater_v<std::ratio<1, -3>, std::ratio<2, -3>>, "greater_v_same_negative_d");
static_assert(!std::ratio_greater_v<std::ratio<-2, 3>, std::ratio<-2, 5>>, "greater_v_same_negative_n");
static_assert(!std::ratio_greater_v<std::ratio<2, -4>, std::ratio<2, -4>>, "greater_v_same_type");

static_assert(answers<std::ratio_greater_equal<std::ratio<0>, std::ratio<2, -3>>, true>::value, "greater_equal_first_is_zero");
static_assert(answers<std::ratio_greater_equal<std::ratio<-2, -3>, std::ratio<0>>, true>::value, "greater_equal_second_is_zero");
static_assert(answers<std::ratio_greater_equal<std::ratio<1>, std::ratio<-2, -6>>, true>::value, "greater_equal_first_is_one");
static_assert(answers<std::ratio_greater_equal<std::ratio<-6, -4>, std::ratio<1>>, true>::value, "greater_equal_second_is_one");
static_assert(answers<std::ratio_greater_equal<std::ratio<-1>, std::ratio<6, -4>>, true>::value, "greater_equal_first_is_minus_one");
static_assert(answers<std::ratio_greater_equal<std::ratio<2, -6>, std::ratio<-1>>, true>::value, "greater_equal_second_is_minus_one");
static_assert(answers<std::ratio_greater_equal<std::ratio<-3, -3>, std::ratio<1>>, true>::value, "greater_equal_tie_with_one");
static_assert(answers<std::ratio_greater_equal<std::ratio<-1>, std::ratio<4, -4>>, true>::value, "greater_equal_tie_with_minus_one");
static_assert(answers<std::ratio_greater_equal<std::ratio<1, -3>, std::ratio<2, -3>>, true>::value, "greater_equal_same_negative_d");

static_assert(std::ratio_greater_equal_v<std::ratio<0>, std::ratio<2, -3>>, "greater_equal_v_first_is_zero");
static_assert(std::ratio_greater_equal_v<std::ratio<-2, -3>, std::ratio<0>>, "greater_equal_v_second_is_zero");
static_assert(std::ratio_greater_equal_v<std::ratio<1>, std::ratio<-2, -6>>, "greater_equal_v_first_is_one");
static_assert(std::ratio_greater_equal_v<std::ratio<-6, -4>, std::ratio<1>>, "greater_equal_v_second_is_one");
static_assert(std::ratio_greater_equal_v<std::ratio<-1>, std::ratio<6, -4>>, "greater_equal_v_first_is_minus_one");
static_assert(std::ratio_greater_equal_v<std::ratio<2, -6>, std::ratio<-1>>, "greater_equal_v_second_is_minus_one");
static_assert(std::ratio_greater_equal_v<std::ratio<-3, -3>, std::ratio<1>>, "greater_equal_v_tie_with_one");
static_assert(std::ratio_greater_equal_v<std::ratio<-1>, std::ratio<4, -4>>, "greater_equal_v_tie_with_minus_one");
static_assert(std::ratio_greater_equal_v<std::ratio<1, -3>, std::ratio<2, -3>>, "greater_equal_v_same_negative_d");
static_assert(!std::ratio_greater_equal_v<std::ratio<-2, 3>, std::ratio<-2, 5>>, "greater_equal_v_same_negative_n");
static_assert(std::ratio_greater_equal_v<std::ratio<2, -4>, std::ratio<2, -4>>, "greater_equal_v_same_type");

// With their terms rounded to double, the two quotients change places.
static_assert(answers<std::ratio_less_equal<std::ratio<106336351200685708, 11>, std::ratio<29000823054732466, 3>>, true>::value, "less_equal_reversed_as_doubles"); // added: 1.2.1
static_assert(!std::ratio_less_equal_v<std::ratio<29000823054732466, 3>, std::ratio<106336351200685708, 11>>, "less_equal_v_reversed_as_doubles"); // added: 1.2.1
static_assert(answers<std::ratio_greater<std::ratio<106336351200685708, 11>, std::ratio<29000823054732466, 3>>, false>::value, "greater_reversed_as_doubles"); // added: 1.2.1
static_assert(std::ratio_greater_v<std::ratio<29000823054732466, 3>, std::ratio<106336351200685708, 11>>, "greater_v_reversed_as_doubles"); // added: 1.2.1
static_assert(answers<std::ratio_greater_equal<std::ratio<106336351200685708, 11>, std::ratio<29000823054732466, 3>>, false>::value, "greater_equal_reversed_as_doubles"); // added: 1.2.1
static_assert(std::ratio_greater_equal_v<std::ratio<29000823054732466, 3>, std::ratio<106336351200685708, 11>>, "greater_equal_v_reversed_as_doubles"); // added: 1.2.1

// A cross product is the last value that fits 64 bits, and neither factor is one.
static_assert(answers<std::ratio_less_equal<std::ratio<1317624576693539401>, std::ratio<1, 7>>, false>::value, "less_equal_first_product_is_max"); // added: 1.2.1
static_assert(answers<std::ratio_less_equal<std::ratio<1, 7>, std::ratio<1317624576693539401>>, true>::value, "less_equal_second_product_is_max"); // added: 1.2.1
static_assert(answers<std::ratio_less_equal<std::ratio<-1317624576693539401>, std::ratio<-1, 7>>, true>::value, "less_equal_first_product_is_minus_max"); // added: 1.2.1
static_assert(answers<std::ratio_less_equal<std::ratio<-1, 7>, std::ratio<-1317624576693539401>>, false>::value, "less_equal_second_product_is_minus_max"); // added: 1.2.1
static_assert(answers<std::ratio_greater<std::ratio<1317624576693539401>, std::ratio<1, 7>>, true>::value, "greater_first_product_is_max"); // added: 1.2.1
static_assert(answers<std::ratio_greater<std::ratio<1, 7>, std::ratio<1317624576693539401>>, false>::value, "greater_second_product_is_max"); // added: 1.2.1
static_assert(answers<std::ratio_greater<std::ratio<-1317624576693539401>, std::ratio<-1, 7>>, false>::value, "greater_first_product_is_minus_max"); // added: 1.2.1
static_assert(answers<std::ratio_greater<std::ratio<-1, 7>, std::ratio<-1317624576693539401>>, true>::value, "greater_second_product_is_minus_max"); // added: 1.2.1
static_assert(answers<std::ratio_greater_equal<std::ratio<1317624576693539401>, std::ratio<1, 7>>, true>::value, "greater_equal_first_product_is_max"); // added: 1.2.1
static_assert(answers<std::ratio_greater_equal<std::ratio<1, 7>, std::ratio<1317624576693539401>>, false>::value, "greater_equal_second_product_is_max"); // added: 1.2.1
static_assert(answers<std::ratio_greater_equal<std::ratio<-1317624576693539401>, std::ratio<-1, 7>>, false>::value, "greater_equal_first_product_is_minus_max"); // added: 1.2.1
static_assert(answers<std::ratio_greater_equal<std::ratio<-1, 7>, std::ratio<-1317624576693539401>>, true>::value, "greater_equal_second_product_is_minus_max"); // added: 1.2.1
