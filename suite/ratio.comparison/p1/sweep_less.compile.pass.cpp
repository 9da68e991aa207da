// [ratio.comparison]/1: Generated operands, with results from exact arithmetic.
// requirement: ordering; sweep: values

#include <ratio>

#include "support/answers.h"
