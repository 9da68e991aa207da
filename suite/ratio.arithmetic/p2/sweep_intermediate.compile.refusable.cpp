// [ratio.arithmetic]/2: Generated operands, with results from exact arithmetic.
// requirement: intermediate-too-large; needs: intmax-64; sweep: values, 274 cases

#include <ratio>

#include "support/same.h"
