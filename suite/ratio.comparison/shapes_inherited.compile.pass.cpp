// [ratio.comparison]: A comparison has the members of its base, even for special values such as 0 and 1.
// requirement: inherited-members; added: 1.1.0

#include <ratio>

#include "support/bool_base.h"
#include "support/same.h"

template <class Comparison, bool B> struct inherits {
  static constexpr bool converted = Comparison();
  static constexpr bool value = converted == B && same<decltype(Comparison::value), const bool>::value &&
                                same<typename Comparison::value_type, bool>::value &&
                                same<typename Comparison::type, bool_base<Comparison, B>>::value;
};

static_assert(inherits<std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>, false>::value, "equal_smaller");
static_assert(inherits<std::ratio_equal<std::ratio<2, 5>, std::ratio<1, 3>>, false>::value, "equal_larger");
static_assert(inherits<std::ratio_equal<std::ratio<2, 3>, std::ratio<2, 3>>, true>::value, "equal_same_type");
static_assert(inherits<std::ratio_equal<std::ratio<0, 1>, std::ratio<2, 3>>, false>::value, "equal_zero_first");
static_assert(inherits<std::ratio_equal<std::ratio<2, 3>, std::ratio<0, 1>>, false>::value, "equal_zero_second");
static_assert(inherits<std::ratio_equal<std::ratio<1, 1>, std::ratio<-1, 1>>, false>::value, "equal_integers");
static_assert(inherits<std::ratio_equal<std::ratio<2, 7>, std::ratio<3, 7>>, false>::value, "equal_same_d");

static_assert(inherits<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>, true>::value, "not_equal_smaller");
static_assert(inherits<std::ratio_not_equal<std::ratio<2, 5>, std::ratio<1, 3>>, true>::value, "not_equal_larger");
static_assert(inherits<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<2, 3>>, false>::value, "not_equal_same_type");
static_assert(inherits<std::ratio_not_equal<std::ratio<0, 1>, std::ratio<2, 3>>, true>::value, "not_equal_zero_first");
static_assert(inherits<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<0, 1>>, true>::value, "not_equal_zero_second");
static_assert(inherits<std::ratio_not_equal<std::ratio<1, 1>, std::ratio<-1, 1>>, true>::value, "not_equal_integers");
static_assert(inherits<std::ratio_not_equal<std::ratio<2, 7>, std::ratio<3, 7>>, true>::value, "not_equal_same_d");

static_assert(inherits<std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>, true>::value, "less_smaller");
static_assert(inherits<std::ratio_less<std::ratio<2, 5>, std::ratio<1, 3>>, false>::value, "less_larger");
static_assert(inherits<std::ratio_less<std::ratio<2, 3>, std::ratio<2, 3>>, false>::value, "less_same_type");
static_assert(inherits<std::ratio_less<std::ratio<0, 1>, std::ratio<2, 3>>, true>::value, "less_zero_first");
static_assert(inherits<std::ratio_less<std::ratio<2, 3>, std::ratio<0, 1>>, false>::value, "less_zero_second");
static_assert(inherits<std::ratio_less<std::ratio<1, 1>, std::ratio<-1, 1>>, false>::value, "less_integers");
static_assert(inherits<std::ratio_less<std::ratio<2, 7>, std::ratio<3, 7>>, true>::value, "less_same_d");

static_assert(inherits<std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>, true>::value, "less_equal_smaller");
static_assert(inherits<std::ratio_less_equal<std::ratio<2, 5>, std::ratio<1, 3>>, false>::value, "less_equal_larger");
static_assert(inherits<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<2, 3>>, true>::value, "less_equal_same_type");
static_assert(inherits<std::ratio_less_equal<std::ratio<0, 1>, std::ratio<2, 3>>, true>::value, "less_equal_zero_first");
static_assert(inherits<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<0, 1>>, false>::value, "less_equal_zero_second");
static_assert(inherits<std::ratio_less_equal<std::ratio<1, 1>, std::ratio<-1, 1>>, false>::value, "less_equal_integers");
static_assert(inherits<std::ratio_less_equal<std::ratio<2, 7>, std::ratio<3, 7>>, true>::value, "less_equal_same_d");

static_assert(inherits<std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>, false>::value, "greater_smaller");
static_assert(inherits<std::ratio_greater<std::ratio<2, 5>, std::ratio<1, 3>>, true>::value, "greater_larger");
static_assert(inherits<std::ratio_greater<std::ratio<2, 3>, std::ratio<2, 3>>, false>::value, "greater_same_type");
static_assert(inherits<std::ratio_greater<std::ratio<0, 1>, std::ratio<2, 3>>, false>::value, "greater_zero_first");
static_assert(inherits<std::ratio_greater<std::ratio<2, 3>, std::ratio<0, 1>>, true>::value, "greater_zero_second");
static_assert(inherits<std::ratio_greater<std::ratio<1, 1>, std::ratio<-1, 1>>, true>::value, "greater_integers");
static_assert(inherits<std::ratio_greater<std::ratio<2, 7>, std::ratio<3, 7>>, false>::value, "greater_same_d");

static_assert(inherits<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>, false>::value, "greater_equal_smaller");
static_assert(inherits<std::ratio_greater_equal<std::ratio<2, 5>, std::ratio<1, 3>>, true>::value, "greater_equal_larger");
static_assert(inherits<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<2, 3>>, true>::value, "greater_equal_same_type");
static_assert(inherits<std::ratio_greater_equal<std::ratio<0, 1>, std::ratio<2, 3>>, false>::value, "greater_equal_zero_first");
static_assert(inherits<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<0, 1>>, true>::value, "greater_equal_zero_second");
static_assert(inherits<std::ratio_greater_equal<std::ratio<1, 1>, std::ratio<-1, 1>>, true>::value, "greater_equal_integers");
static_assert(inherits<std::ratio_greater_equal<std::ratio<2, 7>, std::ratio<3, 7>>, false>::value, "greater_equal_same_d");
