// [ratio.general]/2: Each kind of non-ratio, in each template and position, beside each partner.
// requirement: operands-are-ratios; sweep: wrong-operands

#include <ratio>

#include "support/derived.h"
#include "support/lookalike.h"
