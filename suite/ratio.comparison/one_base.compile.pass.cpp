// [ratio.comparison]: A comparison derives from only one bool_constant, so a program can dispatch on it.
// requirement: inherited-members; added: 1.2.0

#include <ratio>

#include "support/bool_base.h"
#include "support/is_a.h"

template <class Comparison, bool B> constexpr bool has_base() { return is_a<bool_base<Comparison, B>>(static_cast<Comparison*>(nullptr)); }
template <class Comparison> constexpr bool has_both_bases() { return sizeof(Comparison) > 0 && has_base<Comparison, true>() && has_base<Comparison, false>(); }

static_assert(!has_both_bases<std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "equal_smaller");
static_assert(!has_both_bases<std::ratio_equal<std::ratio<2, 5>, std::ratio<1, 3>>>(), "equal_larger");
static_assert(!has_both_bases<std::ratio_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(), "equal_same_type");

static_assert(!has_both_bases<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "not_equal_smaller");
static_assert(!has_both_bases<std::ratio_not_equal<std::ratio<2, 5>, std::ratio<1, 3>>>(), "not_equal_larger");
static_assert(!has_both_bases<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(), "not_equal_same_type");

static_assert(!has_both_bases<std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>>(), "less_smaller");
static_assert(!has_both_bases<std::ratio_less<std::ratio<2, 5>, std::ratio<1, 3>>>(), "less_larger");
static_assert(!has_both_bases<std::ratio_less<std::ratio<2, 3>, std::ratio<2, 3>>>(), "less_same_type");

static_assert(!has_both_bases<std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "less_equal_smaller");
static_assert(!has_both_bases<std::ratio_less_equal<std::ratio<2, 5>, std::ratio<1, 3>>>(), "less_equal_larger");
static_assert(!has_both_bases<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(), "less_equal_same_type");

static_assert(!has_both_bases<std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>>(), "greater_smaller");
static_assert(!has_both_bases<std::ratio_greater<std::ratio<2, 5>, std::ratio<1, 3>>>(), "greater_larger");
static_assert(!has_both_bases<std::ratio_greater<std::ratio<2, 3>, std::ratio<2, 3>>>(), "greater_same_type");

static_assert(!has_both_bases<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "greater_equal_smaller");
static_assert(!has_both_bases<std::ratio_greater_equal<std::ratio<2, 5>, std::ratio<1, 3>>>(), "greater_equal_larger");
static_assert(!has_both_bases<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(), "greater_equal_same_type");
