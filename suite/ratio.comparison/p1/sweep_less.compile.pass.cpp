// [ratio.comparison]/1: Generated operands, with results from exact arithmetic.
// requirement: ordering; sweep

#include <ratio>

#include "support/answers.h"
