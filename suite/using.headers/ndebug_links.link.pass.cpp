// [using.headers]: A file with NDEBUG defined has every definition, and links with one that has not.
// requirement: ndebug; added: 1.2.0

#undef NDEBUG
#define NDEBUG

#include <ratio>

#include "support/bind.h"
#include "support/by_type.h"
#include "support/main.h"

// This file's cases are repeated from other test files, and compiled below its own preamble.
// Each must link. For example:
//   const bool members_kilo_num = bind(std::kilo::num);
//   const bool one_type_prefix_type = is_one_type<std::milli>();
//   const bool one_type_less_type = is_one_type<std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>>();
// To print them all: scripts/ratio-conformance explain using.headers/ndebug_links

// repeats: ratio.ratio/members
// repeats: ratio.syn/one_type
