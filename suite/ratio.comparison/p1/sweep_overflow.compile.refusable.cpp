// [ratio.comparison]/1: Generated operands, with results from exact arithmetic.
// requirement: ordering-overflow; needs: intmax-64; sweep: values, 536 cases

#include <ratio>

#include "support/answers.h"
