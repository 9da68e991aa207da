// [ratio.comparison]: Generated operands, with results from exact arithmetic.
// requirement: equality; sweep: values

#include <ratio>

#include "support/answers.h"
