// [ratio.arithmetic]/1: Arithmetic is exact on generated operands.
// requirement: arithmetic-result; sweep: values, 848 cases

#include <ratio>

#include "support/same.h"
