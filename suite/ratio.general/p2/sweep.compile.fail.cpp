// [ratio.general]/2: Each kind of non-ratio, in each template and position, beside each partner.
// requirement: operands-are-ratios; sweep: not-ratios, 2421 cases; added: 1.1.0

#include <ratio>

#include "support/derived.h"
#include "support/lookalike.h"
