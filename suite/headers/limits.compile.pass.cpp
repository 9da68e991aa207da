// [headers]: Results are the same from the header unit.
// requirement: header-unit; needs: standard-header header-unit; added: 1.2.0

#include <cstdint>

#include "support/answers.h"
#include "support/has_terms.h"
#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

import <ratio>;

#include "bodies/limits.inc" // cases
// repeats: version.syn/from_ratio
