// [ratio.comparison]/1: Generated operands, with results from exact arithmetic.
// requirement: ordering; sweep: values, 1390 cases

#include <ratio>

#include "support/answers.h"
