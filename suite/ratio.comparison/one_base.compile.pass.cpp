// [ratio.comparison]: The value of a comparison is unambiguous, even if it has both true_type and false_type as bases.
// requirement: inherited-members; added: 1.2.1

#include <ratio>

#include "support/bool_base.h"
#include "support/is_a.h"

template <class Comparison, bool B> constexpr bool has_base() { return sizeof(Comparison) > 0 && is_a<bool_base<Comparison, B>>(static_cast<Comparison*>(nullptr)); }
template <class Comparison, bool Value = Comparison::value> constexpr bool has_value(bool wanted, int) { return Value == wanted; }
template <class Comparison> constexpr bool has_value(bool, ...) { return false; }

// Further bases are allowed, and [derivation] does not limit what those derive from.
template <class Comparison, bool B> constexpr bool is_unambiguous() { return !has_base<Comparison, B>() || !has_base<Comparison, !B>() || has_value<Comparison>(B, 0); }

static_assert(is_unambiguous<std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>, false>(), "equal_smaller");
static_assert(is_unambiguous<std::ratio_equal<std::ratio<2, 5>, std::ratio<1, 3>>, false>(), "equal_larger");
static_assert(is_unambiguous<std::ratio_equal<std::ratio<2, 3>, std::ratio<2, 3>>, true>(), "equal_same_type");

static_assert(is_unambiguous<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>, true>(), "not_equal_smaller");
static_assert(is_unambiguous<std::ratio_not_equal<std::ratio<2, 5>, std::ratio<1, 3>>, true>(), "not_equal_larger");
static_assert(is_unambiguous<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<2, 3>>, false>(), "not_equal_same_type");

static_assert(is_unambiguous<std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>, true>(), "less_smaller");
static_assert(is_unambiguous<std::ratio_less<std::ratio<2, 5>, std::ratio<1, 3>>, false>(), "less_larger");
static_assert(is_unambiguous<std::ratio_less<std::ratio<2, 3>, std::ratio<2, 3>>, false>(), "less_same_type");

static_assert(is_unambiguous<std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>, true>(), "less_equal_smaller");
static_assert(is_unambiguous<std::ratio_less_equal<std::ratio<2, 5>, std::ratio<1, 3>>, false>(), "less_equal_larger");
static_assert(is_unambiguous<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<2, 3>>, true>(), "less_equal_same_type");

static_assert(is_unambiguous<std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>, false>(), "greater_smaller");
static_assert(is_unambiguous<std::ratio_greater<std::ratio<2, 5>, std::ratio<1, 3>>, true>(), "greater_larger");
static_assert(is_unambiguous<std::ratio_greater<std::ratio<2, 3>, std::ratio<2, 3>>, false>(), "greater_same_type");

static_assert(is_unambiguous<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>, false>(), "greater_equal_smaller");
static_assert(is_unambiguous<std::ratio_greater_equal<std::ratio<2, 5>, std::ratio<1, 3>>, true>(), "greater_equal_larger");
static_assert(is_unambiguous<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<2, 3>>, true>(), "greater_equal_same_type");
