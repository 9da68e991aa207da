// [ratio.comparison]/1: ratio_less is exact on generated operands.
// requirement: ordering; sweep: values, 1390 cases; _v forms added: 1.1.0

#include <ratio>

#include "support/answers.h"
