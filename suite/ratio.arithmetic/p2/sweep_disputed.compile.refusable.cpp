// [ratio.arithmetic]/2: A generated sum in which only a product inside the numerator overflows is exact or refused.
// requirement: product-too-large; needs: intmax-64; sweep: values, 32 cases

#include <ratio>

#include "support/same.h"
