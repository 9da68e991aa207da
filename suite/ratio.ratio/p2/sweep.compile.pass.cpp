// [ratio.ratio]/2: Generated terms are reduced, and the sign goes to num.
// requirement: lowest-terms; sweep: values, 262 cases

#include <cstdint>
#include <ratio>

#include "support/has_terms.h"
