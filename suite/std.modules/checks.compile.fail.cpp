// [std.modules]: What is ill-formed stays so from the module std.
// requirement: std-module; needs: standard-header std-module; added: 1.2.0

#include <cstdint>

#include "support/lookalike.h"

constexpr std::intmax_t M = INTMAX_MAX;

import std;

#include "bodies/checks.inc" // cases
