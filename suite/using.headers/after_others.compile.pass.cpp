// [using.headers]: <ratio> can come after any other standard header, and both can then be used.
// requirement: inclusion; needs: standard-header other-headers; added: 1.1.0

// This file's cases are in bodies/, because other test files share them.
// Each is one header, which must compile in a program with <ratio>. For example:
//   #include <cmath>
//   #include <numeric>
//   #include <chrono>
// To print them all: scripts/ratio-conformance explain using.headers/after_others

#include "bodies/headers.inc" // cases

#include <ratio>

#include "support/uses_ratio.h"
