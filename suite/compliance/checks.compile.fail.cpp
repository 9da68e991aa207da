// [compliance]: A program that is ill-formed in a plain build is ill-formed in a freestanding one too.
// requirement: freestanding-offered; needs: standard-header freestanding; added: 1.2.0

#include <cstdint>
#include <ratio>

#include "support/derived.h"
#include "support/lookalike.h"

constexpr std::intmax_t M = INTMAX_MAX;

#include "bodies/checks.inc" // cases
