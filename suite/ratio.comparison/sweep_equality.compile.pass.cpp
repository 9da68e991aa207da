// [ratio.comparison]: Generated operands, with results from exact arithmetic.
// requirement: equality; sweep: values, 2238 cases; _v forms added: 1.1.0

#include <ratio>

#include "support/answers.h"
