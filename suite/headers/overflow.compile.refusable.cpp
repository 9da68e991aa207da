// [headers]: Overflow gives no wrong result from the header unit.
// requirement: header-unit; needs: standard-header header-unit; added: 1.2.0

#include <cstdint>

#include "support/answers.h"
#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

import <ratio>;

#include "bodies/overflow.inc" // cases
