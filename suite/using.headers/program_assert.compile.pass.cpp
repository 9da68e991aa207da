// [using.headers]: <ratio> switches no assertion off, and changes no macro of the C library.
// requirement: program-unchanged; needs: standard-header unchanged; added: 1.2.0

#undef NDEBUG

#include <cassert>
#include <climits>
#include <cstddef>

#include "support/expansion.h"

// An assertion that is on grows with its condition.
#define GROWTH (sizeof(EXPANSION(assert(1000))) - sizeof(EXPANSION(assert(1))))
constexpr std::size_t growth = GROWTH;
constexpr const char* others = EXPANSION(CHAR_BIT INT_MAX LLONG_MAX NULL);

#include <ratio>

static_assert(same_text(EXPANSION(NDEBUG), "NDEBUG"), "ndebug_stays_undefined");
static_assert(GROWTH == growth, "assert_stays_on");
static_assert(same_text(EXPANSION(CHAR_BIT INT_MAX LLONG_MAX NULL), others), "other_macros");
