// [ratio.arithmetic]/1: Generated operands, with results from exact arithmetic.
// requirement: arithmetic-result; sweep: values

#include <ratio>

#include "support/same.h"
