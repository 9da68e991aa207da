// [ratio.arithmetic]/3: All of the standard's example compiles, as nothing in it overflows a 64-bit intmax_t.
// requirement: example

#include <climits>
#include <cstdint>
#include <ratio>

#include "support/has_terms.h"

static_assert(has_terms<std::ratio_add<std::ratio<1, 3>, std::ratio<1, 6>>, 1, 2>::value, "small_sum");
static_assert(has_terms<std::ratio_multiply<std::ratio<1, 3>, std::ratio<3, 2>>, 1, 2>::value, "small_product");
static_assert(has_terms<std::ratio_add<std::ratio<1, INT_MAX>, std::ratio<1, INT_MAX>>, 2, INT_MAX>::value, "int_max_sum");
static_assert(has_terms<std::ratio_multiply<std::ratio<1, INT_MAX>, std::ratio<INT_MAX, 2>>, 1, 2>::value, "int_max_product");
