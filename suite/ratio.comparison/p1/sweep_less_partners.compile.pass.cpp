// [ratio.comparison]/1: ratio_less is exact on generated unreduced operands, beside special values such as 0 and 1.
// requirement: ordering; sweep: partners, 370 cases; added: 1.1.0

#include <ratio>

#include "support/answers.h"
