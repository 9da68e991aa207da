// [derivation]: No ratio or comparison is final, even for values such as 0 and 1 that a library might treat specially.
// requirement: not-final; added: 1.1.0

#include <ratio>

#include "support/derived.h"

static_assert(sizeof(derived<std::ratio<0, 1>>) > 0, "zero");
static_assert(sizeof(derived<std::ratio<1, 1>>) > 0, "one");
static_assert(sizeof(derived<std::ratio<-1, 1>>) > 0, "minus_one");
static_assert(sizeof(derived<std::ratio<5, 1>>) > 0, "integer");
static_assert(sizeof(derived<std::ratio<-5, 1>>) > 0, "negative_integer");
static_assert(sizeof(derived<std::ratio<3, 3>>) > 0, "same_terms");
static_assert(sizeof(derived<std::ratio<0, 7>>) > 0, "zero_over_other");
static_assert(sizeof(derived<std::ratio<0, -7>>) > 0, "zero_over_negative");
static_assert(sizeof(derived<std::ratio<1, 7>>) > 0, "reciprocal");
static_assert(sizeof(derived<std::ratio<-1, 7>>) > 0, "negative_reciprocal");
static_assert(sizeof(derived<std::ratio<5, -1>>) > 0, "over_minus_one");
static_assert(sizeof(derived<std::ratio<6, 4>>) > 0, "unreduced");
static_assert(sizeof(derived<std::ratio<-2, -3>>) > 0, "negative_terms");

static_assert(sizeof(derived<std::ratio_equal<std::ratio<2, 3>, std::ratio<2, 3>>>) > 0, "equal_same_type");
static_assert(sizeof(derived<std::ratio_equal<std::ratio<0, 1>, std::ratio<2, 3>>>) > 0, "equal_zero_first");
static_assert(sizeof(derived<std::ratio_equal<std::ratio<2, 3>, std::ratio<0, 1>>>) > 0, "equal_zero_second");
static_assert(sizeof(derived<std::ratio_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>) > 0, "equal_integers");
static_assert(sizeof(derived<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<2, 3>>>) > 0, "not_equal_same_type");
static_assert(sizeof(derived<std::ratio_not_equal<std::ratio<0, 1>, std::ratio<2, 3>>>) > 0, "not_equal_zero_first");
static_assert(sizeof(derived<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<0, 1>>>) > 0, "not_equal_zero_second");
static_assert(sizeof(derived<std::ratio_not_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>) > 0, "not_equal_integers");
static_assert(sizeof(derived<std::ratio_less<std::ratio<2, 3>, std::ratio<2, 3>>>) > 0, "less_same_type");
static_assert(sizeof(derived<std::ratio_less<std::ratio<0, 1>, std::ratio<2, 3>>>) > 0, "less_zero_first");
static_assert(sizeof(derived<std::ratio_less<std::ratio<2, 3>, std::ratio<0, 1>>>) > 0, "less_zero_second");
static_assert(sizeof(derived<std::ratio_less<std::ratio<1, 1>, std::ratio<-1, 1>>>) > 0, "less_integers");
static_assert(sizeof(derived<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<2, 3>>>) > 0, "less_equal_same_type");
static_assert(sizeof(derived<std::ratio_less_equal<std::ratio<0, 1>, std::ratio<2, 3>>>) > 0, "less_equal_zero_first");
static_assert(sizeof(derived<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<0, 1>>>) > 0, "less_equal_zero_second");
static_assert(sizeof(derived<std::ratio_less_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>) > 0, "less_equal_integers");
static_assert(sizeof(derived<std::ratio_greater<std::ratio<2, 3>, std::ratio<2, 3>>>) > 0, "greater_same_type");
static_assert(sizeof(derived<std::ratio_greater<std::ratio<0, 1>, std::ratio<2, 3>>>) > 0, "greater_zero_first");
static_assert(sizeof(derived<std::ratio_greater<std::ratio<2, 3>, std::ratio<0, 1>>>) > 0, "greater_zero_second");
static_assert(sizeof(derived<std::ratio_greater<std::ratio<1, 1>, std::ratio<-1, 1>>>) > 0, "greater_integers");
static_assert(sizeof(derived<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<2, 3>>>) > 0, "greater_equal_same_type");
static_assert(sizeof(derived<std::ratio_greater_equal<std::ratio<0, 1>, std::ratio<2, 3>>>) > 0, "greater_equal_zero_first");
static_assert(sizeof(derived<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<0, 1>>>) > 0, "greater_equal_zero_second");
static_assert(sizeof(derived<std::ratio_greater_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>) > 0, "greater_equal_integers");
