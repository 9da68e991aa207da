// [std.modules]: Results are the same from the module std.
// requirement: std-module; needs: standard-header std-module; added: 1.2.0

#include <cstdint>

#include "support/answers.h"
#include "support/has_terms.h"
#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

import std;

#include "bodies/limits.inc" // cases
