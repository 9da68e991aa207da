// [ratio.comparison]: Generated operands, with results from exact arithmetic.
// requirement: derived-orderings; sweep

#include <ratio>

#include "support/answers.h"
