// [intro.compliance]: <ratio> switches no assertion on.
// requirement: program-assert; needs: standard-header unchanged; added: 1.2.0

#undef NDEBUG
#define NDEBUG

#include <cassert>
#include <ratio>

#include "support/expansion.h"

static_assert(sizeof(EXPANSION(assert(1000))) == sizeof(EXPANSION(assert(1))), "assert_stays_off");
