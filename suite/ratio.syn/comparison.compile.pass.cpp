// [ratio.syn]: The comparisons are class templates of two types, not aliases.
// requirement: comparison-templates

#include <ratio>

#include "support/arity.h"

// Deduction sees through an alias, to another template or to other arguments.
template <class Type, template <class, class> class Template, class R1, class R2> struct is_specialization {
  static constexpr bool value = false;
};
template <template <class, class> class Template, class R1, class R2> struct is_specialization<Template<R1, R2>, Template, R1, R2> {
  static constexpr bool value = true;
};

static_assert(is_specialization<std::ratio_equal<std::ratio<2, 4>, std::ratio<1, 3>>, std::ratio_equal, std::ratio<2, 4>, std::ratio<1, 3>>::value, "equal_is_a_class_template");
static_assert(is_specialization<std::ratio_not_equal<std::ratio<2, 4>, std::ratio<1, 3>>, std::ratio_not_equal, std::ratio<2, 4>, std::ratio<1, 3>>::value, "not_equal_is_a_class_template");
static_assert(is_specialization<std::ratio_less<std::ratio<2, 4>, std::ratio<1, 3>>, std::ratio_less, std::ratio<2, 4>, std::ratio<1, 3>>::value, "less_is_a_class_template");
static_assert(is_specialization<std::ratio_less_equal<std::ratio<2, 4>, std::ratio<1, 3>>, std::ratio_less_equal, std::ratio<2, 4>, std::ratio<1, 3>>::value, "less_equal_is_a_class_template");
static_assert(is_specialization<std::ratio_greater<std::ratio<2, 4>, std::ratio<1, 3>>, std::ratio_greater, std::ratio<2, 4>, std::ratio<1, 3>>::value, "greater_is_a_class_template");
static_assert(is_specialization<std::ratio_greater_equal<std::ratio<2, 4>, std::ratio<1, 3>>, std::ratio_greater_equal, std::ratio<2, 4>, std::ratio<1, 3>>::value, "greater_equal_is_a_class_template");

static_assert(takes_only_two<std::ratio_equal, std::ratio<1>>(), "equal_has_two_parameters");
static_assert(takes_only_two<std::ratio_not_equal, std::ratio<1>>(), "not_equal_has_two_parameters");
static_assert(takes_only_two<std::ratio_less, std::ratio<1>>(), "less_has_two_parameters");
static_assert(takes_only_two<std::ratio_less_equal, std::ratio<1>>(), "less_equal_has_two_parameters");
static_assert(takes_only_two<std::ratio_greater, std::ratio<1>>(), "greater_has_two_parameters");
static_assert(takes_only_two<std::ratio_greater_equal, std::ratio<1>>(), "greater_equal_has_two_parameters");
