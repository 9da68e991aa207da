// [ratio.arithmetic]/3: The paragraph's example. Nothing in it overflows, so all of it must compile.
// requirement: example

#include <climits>
#include <cstdint>
#include <ratio>

#include "support/has_terms.h"

static_assert(has_terms<std::ratio_add<std::ratio<1, 3>, std::ratio<1, 6>>, 1, 2>::value, "small_sum");
static_assert(has_terms<std::ratio_multiply<std::ratio<1, 3>, std::ratio<3, 2>>, 1, 2>::value, "small_product");
static_assert(has_terms<std::ratio_add<std::ratio<1, INT_MAX>, std::ratio<1, INT_MAX>>, 2, INT_MAX>::value, "int_max_sum");
static_assert(has_terms<std::ratio_multiply<std::ratio<1, INT_MAX>, std::ratio<INT_MAX, 2>>, 1, 2>::value, "int_max_product");
