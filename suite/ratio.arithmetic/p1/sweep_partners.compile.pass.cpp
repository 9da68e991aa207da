// [ratio.arithmetic]/1: Arithmetic is exact on generated unreduced operands, beside special values such as 0 and 1.
// requirement: arithmetic-result; sweep: partners, 715 cases; added: 1.1.0

#include <ratio>

#include "support/same.h"
