// [std.modules]: Overflow gives no wrong result from the module std.
// requirement: std-module; needs: standard-header std-module; added: 1.2.0

#include <cstdint>

#include "support/answers.h"
#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

import std;

#include "bodies/overflow.inc" // cases
