// [using.headers]: The main ill-formed programs are ill-formed when NDEBUG is defined too.
// requirement: ndebug; added: 1.2.0

#undef NDEBUG
#define NDEBUG

#include <cstdint>
#include <ratio>

#include "support/derived.h"
#include "support/lookalike.h"

constexpr std::intmax_t M = INTMAX_MAX;

#include "bodies/checks.inc" // cases
