// [ratio.comparison]: Equality is exact on generated unreduced operands, beside special values such as 0 and 1.
// requirement: equality; sweep: partners, 740 cases; added: 1.1.0

#include <ratio>

#include "support/answers.h"
