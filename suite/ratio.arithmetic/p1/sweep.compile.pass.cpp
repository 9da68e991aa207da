// [ratio.arithmetic]/1: Generated operands, with results from exact arithmetic.
// requirement: arithmetic-result; sweep

#include <ratio>

#include "support/same.h"
