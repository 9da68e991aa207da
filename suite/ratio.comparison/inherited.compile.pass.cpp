// [ratio.comparison]: A comparison hides nothing of its bool_constant base.
// requirement: inherited-members

#include <ratio>

#include "support/bool_base.h"
#include "support/same.h"

bool to_bool(bool);

static_assert(same<decltype(std::ratio_equal<std::ratio<1>, std::ratio<2>>::value), const bool>::value, "equal_value");
static_assert(same<std::ratio_equal<std::ratio<1>, std::ratio<2>>::value_type, bool>::value, "equal_value_type");
static_assert(same<std::ratio_equal<std::ratio<1>, std::ratio<2>>::type, bool_base<std::ratio_equal<std::ratio<1>, std::ratio<2>>, false>>::value, "equal_type");
static_assert(same<decltype(to_bool(std::ratio_equal<std::ratio<1>, std::ratio<2>>())), bool>::value, "equal_converts");

static_assert(same<decltype(std::ratio_not_equal<std::ratio<1>, std::ratio<2>>::value), const bool>::value, "not_equal_value");
static_assert(same<std::ratio_not_equal<std::ratio<1>, std::ratio<2>>::value_type, bool>::value, "not_equal_value_type");
static_assert(same<std::ratio_not_equal<std::ratio<1>, std::ratio<2>>::type, bool_base<std::ratio_not_equal<std::ratio<1>, std::ratio<2>>, true>>::value, "not_equal_type");
static_assert(same<decltype(to_bool(std::ratio_not_equal<std::ratio<1>, std::ratio<2>>())), bool>::value, "not_equal_converts");

static_assert(same<decltype(std::ratio_less<std::ratio<1>, std::ratio<2>>::value), const bool>::value, "less_value");
static_assert(same<std::ratio_less<std::ratio<1>, std::ratio<2>>::value_type, bool>::value, "less_value_type");
static_assert(same<std::ratio_less<std::ratio<1>, std::ratio<2>>::type, bool_base<std::ratio_less<std::ratio<1>, std::ratio<2>>, true>>::value, "less_type");
static_assert(same<decltype(to_bool(std::ratio_less<std::ratio<1>, std::ratio<2>>())), bool>::value, "less_converts");

static_assert(same<decltype(std::ratio_less_equal<std::ratio<1>, std::ratio<2>>::value), const bool>::value, "less_equal_value");
static_assert(same<std::ratio_less_equal<std::ratio<1>, std::ratio<2>>::value_type, bool>::value, "less_equal_value_type");
static_assert(same<std::ratio_less_equal<std::ratio<1>, std::ratio<2>>::type, bool_base<std::ratio_less_equal<std::ratio<1>, std::ratio<2>>, true>>::value, "less_equal_type");
static_assert(same<decltype(to_bool(std::ratio_less_equal<std::ratio<1>, std::ratio<2>>())), bool>::value, "less_equal_converts");

static_assert(same<decltype(std::ratio_greater<std::ratio<1>, std::ratio<2>>::value), const bool>::value, "greater_value");
static_assert(same<std::ratio_greater<std::ratio<1>, std::ratio<2>>::value_type, bool>::value, "greater_value_type");
static_assert(same<std::ratio_greater<std::ratio<1>, std::ratio<2>>::type, bool_base<std::ratio_greater<std::ratio<1>, std::ratio<2>>, false>>::value, "greater_type");
static_assert(same<decltype(to_bool(std::ratio_greater<std::ratio<1>, std::ratio<2>>())), bool>::value, "greater_converts");

static_assert(same<decltype(std::ratio_greater_equal<std::ratio<1>, std::ratio<2>>::value), const bool>::value, "greater_equal_value");
static_assert(same<std::ratio_greater_equal<std::ratio<1>, std::ratio<2>>::value_type, bool>::value, "greater_equal_value_type");
static_assert(same<std::ratio_greater_equal<std::ratio<1>, std::ratio<2>>::type, bool_base<std::ratio_greater_equal<std::ratio<1>, std::ratio<2>>, false>>::value, "greater_equal_type");
static_assert(same<decltype(to_bool(std::ratio_greater_equal<std::ratio<1>, std::ratio<2>>())), bool>::value, "greater_equal_converts");
