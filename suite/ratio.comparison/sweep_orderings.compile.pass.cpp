// [ratio.comparison]: Generated operands, with results from exact arithmetic.
// requirement: derived-orderings; sweep: values, 2014 cases

#include <ratio>

#include "support/answers.h"
