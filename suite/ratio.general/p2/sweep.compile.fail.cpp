// [ratio.general]/2: Every kind of type that is not a ratio is ill-formed in every template, position and pairing.
// requirement: operands-are-ratios; sweep: not-ratios, 2421 cases; added: 1.1.0

#include <ratio>

#include "support/derived.h"
#include "support/lookalike.h"
