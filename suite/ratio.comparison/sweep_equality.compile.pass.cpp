// [ratio.comparison]: Generated operands, with results from exact arithmetic.
// requirement: equality; sweep

#include <ratio>

#include "support/answers.h"
