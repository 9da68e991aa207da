// [ratio.arithmetic]/1: Generated operands, with results from exact arithmetic.
// requirement: arithmetic-result; sweep: values, 848 cases

#include <ratio>

#include "support/same.h"
