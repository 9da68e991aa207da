// [ratio.comparison]: Equality is exact for special values such as 0 and 1, and where cross products wrap.
// requirement: equality; added: 1.2.0; run before c++17 from: 1.3.0

#include <ratio>

#include "support/answers.h"

static_assert(answers<std::ratio_equal<std::ratio<0>, std::ratio<0, -5>>, true>::value, "equal_first_is_zero");
static_assert(answers<std::ratio_equal<std::ratio<0, -5>, std::ratio<0>>, true>::value, "equal_second_is_zero");
static_assert(answers<std::ratio_equal<std::ratio<1>, std::ratio<-3, -3>>, true>::value, "equal_first_is_one");
static_assert(answers<std::ratio_equal<std::ratio<-3, -3>, std::ratio<1>>, true>::value, "equal_second_is_one");
static_assert(answers<std::ratio_equal<std::ratio<-1>, std::ratio<4, -4>>, true>::value, "equal_first_is_minus_one");
static_assert(answers<std::ratio_equal<std::ratio<4, -4>, std::ratio<-1>>, true>::value, "equal_second_is_minus_one");
static_assert(answers<std::ratio_equal<std::ratio<4294967297, 4294967296>, std::ratio<1, 4294967296>>, false>::value, "equal_cross_products_alike_in_64_bits");
static_assert(answers<std::ratio_equal<std::ratio<1, 3>, std::ratio<1, 4294967299>>, false>::value, "equal_denominators_alike_in_32_bits");

static_assert(std::ratio_equal_v<std::ratio<0>, std::ratio<0, -5>>, "equal_v_first_is_zero");
static_assert(std::ratio_equal_v<std::ratio<0, -5>, std::ratio<0>>, "equal_v_second_is_zero");
static_assert(std::ratio_equal_v<std::ratio<1>, std::ratio<-3, -3>>, "equal_v_first_is_one");
static_assert(std::ratio_equal_v<std::ratio<-3, -3>, std::ratio<1>>, "equal_v_second_is_one");
static_assert(std::ratio_equal_v<std::ratio<-1>, std::ratio<4, -4>>, "equal_v_first_is_minus_one");
static_assert(std::ratio_equal_v<std::ratio<4, -4>, std::ratio<-1>>, "equal_v_second_is_minus_one");
static_assert(!std::ratio_equal_v<std::ratio<4294967297, 4294967296>, std::ratio<1, 4294967296>>, "equal_v_cross_products_alike_in_64_bits");
static_assert(!std::ratio_equal_v<std::ratio<1, 3>, std::ratio<1, 4294967299>>, "equal_v_denominators_alike_in_32_bits");
static_assert(std::ratio_equal_v<std::ratio<2, -4>, std::ratio<2, -4>>, "equal_v_same_type");

static_assert(answers<std::ratio_not_equal<std::ratio<0>, std::ratio<0, -5>>, false>::value, "not_equal_first_is_zero");
static_assert(answers<std::ratio_not_equal<std::ratio<0, -5>, std::ratio<0>>, false>::value, "not_equal_second_is_zero");
static_assert(answers<std::ratio_not_equal<std::ratio<1>, std::ratio<-3, -3>>, false>::value, "not_equal_first_is_one");
static_assert(answers<std::ratio_not_equal<std::ratio<-3, -3>, std::ratio<1>>, false>::value, "not_equal_second_is_one");
static_assert(answers<std::ratio_not_equal<std::ratio<-1>, std::ratio<4, -4>>, false>::value, "not_equal_first_is_minus_one");
static_assert(answers<std::ratio_not_equal<std::ratio<4, -4>, std::ratio<-1>>, false>::value, "not_equal_second_is_minus_one");
static_assert(answers<std::ratio_not_equal<std::ratio<4294967297, 4294967296>, std::ratio<1, 4294967296>>, true>::value, "not_equal_cross_products_alike_in_64_bits");
static_assert(answers<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<1, 4294967299>>, true>::value, "not_equal_denominators_alike_in_32_bits");

static_assert(!std::ratio_not_equal_v<std::ratio<0>, std::ratio<0, -5>>, "not_equal_v_first_is_zero");
static_assert(!std::ratio_not_equal_v<std::ratio<0, -5>, std::ratio<0>>, "not_equal_v_second_is_zero");
static_assert(!std::ratio_not_equal_v<std::ratio<1>, std::ratio<-3, -3>>, "not_equal_v_first_is_one");
static_assert(!std::ratio_not_equal_v<std::ratio<-3, -3>, std::ratio<1>>, "not_equal_v_second_is_one");
static_assert(!std::ratio_not_equal_v<std::ratio<-1>, std::ratio<4, -4>>, "not_equal_v_first_is_minus_one");
static_assert(!std::ratio_not_equal_v<std::ratio<4, -4>, std::ratio<-1>>, "not_equal_v_second_is_minus_one");
static_assert(std::ratio_not_equal_v<std::ratio<4294967297, 4294967296>, std::ratio<1, 4294967296>>, "not_equal_v_cross_products_alike_in_64_bits");
static_assert(std::ratio_not_equal_v<std::ratio<1, 3>, std::ratio<1, 4294967299>>, "not_equal_v_denominators_alike_in_32_bits");
static_assert(!std::ratio_not_equal_v<std::ratio<2, -4>, std::ratio<2, -4>>, "not_equal_v_same_type");
