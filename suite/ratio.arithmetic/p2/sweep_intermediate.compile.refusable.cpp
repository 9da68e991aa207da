// [ratio.arithmetic]/2: A generated result that fits only after it is reduced is exact or refused.
// requirement: intermediate-too-large; needs: intmax-64; sweep: values, 274 cases

#include <ratio>

#include "support/same.h"
