// [ratio.comparison]: Calling a comparison gives its value, as calling its base does.
// requirement: inherited-members; needs: c++14; added: 1.2.0

#include <ratio>

#include "support/bool_base.h"

template <class Comparison> constexpr bool calls() { return Comparison{}() == Comparison::value; }

const bool control = bool_base<std::ratio_equal<std::ratio<1>, std::ratio<1>>, true>{}(); // control
static_assert(calls<std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "equal_smaller");
static_assert(calls<std::ratio_equal<std::ratio<2, 5>, std::ratio<1, 3>>>(), "equal_larger");
static_assert(calls<std::ratio_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(), "equal_same_type");
static_assert(calls<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "not_equal_smaller");
static_assert(calls<std::ratio_not_equal<std::ratio<2, 5>, std::ratio<1, 3>>>(), "not_equal_larger");
static_assert(calls<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(), "not_equal_same_type");
static_assert(calls<std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>>(), "less_smaller");
static_assert(calls<std::ratio_less<std::ratio<2, 5>, std::ratio<1, 3>>>(), "less_larger");
static_assert(calls<std::ratio_less<std::ratio<2, 3>, std::ratio<2, 3>>>(), "less_same_type");
static_assert(calls<std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "less_equal_smaller");
static_assert(calls<std::ratio_less_equal<std::ratio<2, 5>, std::ratio<1, 3>>>(), "less_equal_larger");
static_assert(calls<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(), "less_equal_same_type");
static_assert(calls<std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>>(), "greater_smaller");
static_assert(calls<std::ratio_greater<std::ratio<2, 5>, std::ratio<1, 3>>>(), "greater_larger");
static_assert(calls<std::ratio_greater<std::ratio<2, 3>, std::ratio<2, 3>>>(), "greater_same_type");
static_assert(calls<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "greater_equal_smaller");
static_assert(calls<std::ratio_greater_equal<std::ratio<2, 5>, std::ratio<1, 3>>>(), "greater_equal_larger");
static_assert(calls<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(), "greater_equal_same_type");
