// [using.headers]: A file with NDEBUG defined has every definition, and links with one that has not.
// requirement: ndebug; added: 1.2.0

#undef NDEBUG
#define NDEBUG

#include <ratio>

#include "support/bind.h"
#include "support/by_type.h"
#include "support/main.h"

// repeats: ratio.ratio/members
// repeats: ratio.syn/one_type
