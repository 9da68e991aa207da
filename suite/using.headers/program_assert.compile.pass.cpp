// [intro.compliance]: <ratio> switches no assertion off, and leaves the macros of the C library their values.
// requirement: program-assert; needs: standard-header unchanged; added: 1.2.0

#undef NDEBUG

#include <cassert>
#include <climits>
#include <cstddef>

#include "support/expansion.h"

// An assertion that is on grows with its condition.
#define ASSERT_IS_ON (sizeof(EXPANSION(assert(1000))) > sizeof(EXPANSION(assert(1))))
constexpr bool assert_was_on = ASSERT_IS_ON;

// The spelling does not count, as another header that <ratio> includes may change it.
constexpr int char_bit = CHAR_BIT, int_max = INT_MAX;
constexpr int macros = IS_MACRO(LLONG_MAX) + IS_MACRO(NULL);

#include <ratio>

static_assert(same_text(EXPANSION(NDEBUG), "NDEBUG"), "ndebug_stays_undefined");
static_assert(ASSERT_IS_ON == assert_was_on, "assert_stays_on");
static_assert(CHAR_BIT == char_bit && INT_MAX == int_max && IS_MACRO(LLONG_MAX) + IS_MACRO(NULL) >= macros, "other_macros");
