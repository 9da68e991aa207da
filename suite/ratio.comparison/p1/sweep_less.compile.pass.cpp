// [ratio.comparison]/1: Generated operands, with results from exact arithmetic.
// requirement: ordering; sweep: values, 1390 cases; _v forms added: 1.1.0

#include <ratio>

#include "support/answers.h"
