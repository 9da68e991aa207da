// [using.headers]: Results near INTMAX_MAX are exact when NDEBUG is defined too.
// requirement: ndebug; added: 1.2.0

#undef NDEBUG
#define NDEBUG

#include <cstdint>
#include <ratio>

#include "support/answers.h"
#include "support/has_terms.h"
#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

#include "bodies/limits.inc" // cases
// repeats: version.syn/from_ratio
