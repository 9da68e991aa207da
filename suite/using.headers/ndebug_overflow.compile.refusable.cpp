// [using.headers]: Overflow gives no wrong result with NDEBUG defined.
// requirement: ndebug; added: 1.2.0

#undef NDEBUG
#define NDEBUG

#include <cstdint>
#include <ratio>

#include "support/answers.h"
#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

#include "bodies/overflow.inc" // cases
