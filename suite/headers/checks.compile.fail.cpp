// [headers]: What is ill-formed stays so from the header unit.
// requirement: header-unit; needs: standard-header header-unit; added: 1.2.0

#include <cstdint>

#include "support/lookalike.h"

constexpr std::intmax_t M = INTMAX_MAX;

import <ratio>;

#include "bodies/checks.inc" // cases
