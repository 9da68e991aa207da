// [ratio.comparison]: Generated operands, with results from exact arithmetic.
// requirement: equality; sweep: values, 2238 cases

#include <ratio>

#include "support/answers.h"
