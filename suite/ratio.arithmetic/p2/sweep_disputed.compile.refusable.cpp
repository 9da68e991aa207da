// [ratio.arithmetic]/2: Generated operands, with results from exact arithmetic.
// requirement: product-too-large; needs: intmax-64; sweep: values, 32 cases

#include <ratio>

#include "support/same.h"
