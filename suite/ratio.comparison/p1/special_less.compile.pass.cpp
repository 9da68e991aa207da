// [ratio.comparison]/1: ratio_less is exact for operands that a library might treat specially, such as 0 and 1.
// requirement: ordering; added: 1.2.0; run before c++17 from: 1.3.0

#include <ratio>

#include "support/answers.h"

static_assert(answers<std::ratio_less<std::ratio<0>, std::ratio<2, -3>>, false>::value, "less_first_is_zero");
static_assert(answers<std::ratio_less<std::ratio<-2, -3>, std::ratio<0>>, false>::value, "less_second_is_zero");
static_assert(answers<std::ratio_less<std::ratio<1>, std::ratio<-2, -6>>, false>::value, "less_first_is_one");
static_assert(answers<std::ratio_less<std::ratio<-6, -4>, std::ratio<1>>, false>::value, "less_second_is_one");
static_assert(answers<std::ratio_less<std::ratio<-1>, std::ratio<6, -4>>, false>::value, "less_first_is_minus_one");
static_assert(answers<std::ratio_less<std::ratio<2, -6>, std::ratio<-1>>, false>::value, "less_second_is_minus_one");
static_assert(answers<std::ratio_less<std::ratio<-3, -3>, std::ratio<1>>, false>::value, "less_tie_with_one");
static_assert(answers<std::ratio_less<std::ratio<-1>, std::ratio<4, -4>>, false>::value, "less_tie_with_minus_one");
static_assert(answers<std::ratio_less<std::ratio<1, -3>, std::ratio<2, -3>>, false>::value, "less_same_negative_d");

static_assert(!std::ratio_less_v<std::ratio<0>, std::ratio<2, -3>>, "less_v_first_is_zero");
static_assert(!std::ratio_less_v<std::ratio<-2, -3>, std::ratio<0>>, "less_v_second_is_zero");
static_assert(!std::ratio_less_v<std::ratio<1>, std::ratio<-2, -6>>, "less_v_first_is_one");
static_assert(!std::ratio_less_v<std::ratio<-6, -4>, std::ratio<1>>, "less_v_second_is_one");
static_assert(!std::ratio_less_v<std::ratio<-1>, std::ratio<6, -4>>, "less_v_first_is_minus_one");
static_assert(!std::ratio_less_v<std::ratio<2, -6>, std::ratio<-1>>, "less_v_second_is_minus_one");
static_assert(!std::ratio_less_v<std::ratio<-3, -3>, std::ratio<1>>, "less_v_tie_with_one");
static_assert(!std::ratio_less_v<std::ratio<-1>, std::ratio<4, -4>>, "less_v_tie_with_minus_one");
static_assert(!std::ratio_less_v<std::ratio<1, -3>, std::ratio<2, -3>>, "less_v_same_negative_d");
static_assert(std::ratio_less_v<std::ratio<-2, 3>, std::ratio<-2, 5>>, "less_v_same_negative_n");
static_assert(!std::ratio_less_v<std::ratio<2, -4>, std::ratio<2, -4>>, "less_v_same_type");

// The continued fractions agree until one of them ends, or until the last term.
static_assert(answers<std::ratio_less<std::ratio<1, 2>, std::ratio<2, 5>>, false>::value, "less_first_ends_early");
static_assert(answers<std::ratio_less<std::ratio<2, 5>, std::ratio<1, 2>>, true>::value, "less_second_ends_early");
static_assert(answers<std::ratio_less<std::ratio<2, 3>, std::ratio<5, 7>>, true>::value, "less_first_ends_later");
static_assert(answers<std::ratio_less<std::ratio<5, 7>, std::ratio<2, 3>>, false>::value, "less_second_ends_later");
static_assert(answers<std::ratio_less<std::ratio<1836311903, 1134903170>, std::ratio<2971215073, 1836311903>>, true>::value, "less_longest_continued_fractions");
static_assert(answers<std::ratio_less<std::ratio<2971215073, 1836311903>, std::ratio<1836311903, 1134903170>>, false>::value, "less_longest_continued_fractions_swapped"); // added: 1.2.1

static_assert(answers<std::ratio_less<std::ratio<1, 2147483648>, std::ratio<1, 2147483647>>, true>::value, "less_cross_products_either_side_of_31_bits");
static_assert(answers<std::ratio_less<std::ratio<65535, 65536>, std::ratio<65536, 65537>>, true>::value, "less_cross_products_either_side_of_32_bits");

// With their terms rounded to a floating type, the two quotients change places.
static_assert(answers<std::ratio_less<std::ratio<65195214, 11>, std::ratio<17780513, 3>>, true>::value, "less_reversed_as_floats"); // added: 1.2.1
static_assert(answers<std::ratio_less<std::ratio<106336351200685708, 11>, std::ratio<29000823054732466, 3>>, true>::value, "less_reversed_as_doubles"); // added: 1.2.1
static_assert(answers<std::ratio_less<std::ratio<29000823054732466, 3>, std::ratio<106336351200685708, 11>>, false>::value, "less_reversed_as_doubles_swapped"); // added: 1.2.1
static_assert(answers<std::ratio_less<std::ratio<-106336351200685708, 11>, std::ratio<-29000823054732466, 3>>, false>::value, "less_negatives_reversed_as_doubles"); // added: 1.2.1
static_assert(std::ratio_less_v<std::ratio<106336351200685708, 11>, std::ratio<29000823054732466, 3>>, "less_v_reversed_as_doubles"); // added: 1.2.1

// A cross product is the last value that fits 64 bits, and neither factor is one.
static_assert(answers<std::ratio_less<std::ratio<1317624576693539401>, std::ratio<1, 7>>, false>::value, "less_first_product_is_max"); // added: 1.2.1
static_assert(answers<std::ratio_less<std::ratio<1, 7>, std::ratio<1317624576693539401>>, true>::value, "less_second_product_is_max"); // added: 1.2.1
static_assert(answers<std::ratio_less<std::ratio<-1317624576693539401>, std::ratio<-1, 7>>, true>::value, "less_first_product_is_minus_max"); // added: 1.2.1
static_assert(answers<std::ratio_less<std::ratio<-1, 7>, std::ratio<-1317624576693539401>>, false>::value, "less_second_product_is_minus_max"); // added: 1.2.1
