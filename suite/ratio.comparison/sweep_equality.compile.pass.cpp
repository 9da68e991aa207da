// [ratio.comparison]: ratio_equal and ratio_not_equal are exact on generated operands.
// requirement: equality; sweep: values, 2238 cases; _v forms added: 1.1.0

#include <ratio>

#include "support/answers.h"
