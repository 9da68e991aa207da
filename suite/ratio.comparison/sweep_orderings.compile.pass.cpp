// [ratio.comparison]: Generated operands, with results from exact arithmetic.
// requirement: derived-orderings; sweep: values

#include <ratio>

#include "support/answers.h"
