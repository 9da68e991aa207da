// [compliance]: Results near INTMAX_MAX are exact in a freestanding build too.
// requirement: freestanding-offered; needs: standard-header freestanding; added: 1.2.0

#include <cstdint>
#include <ratio>

#include "support/answers.h"
#include "support/has_terms.h"
#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

#include "bodies/limits.inc" // cases
