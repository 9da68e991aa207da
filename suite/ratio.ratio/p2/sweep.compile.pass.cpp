// [ratio.ratio]/2: Generated operands, with results from exact arithmetic.
// requirement: lowest-terms; sweep: values, 262 cases

#include <cstdint>
#include <ratio>

#include "support/has_terms.h"
