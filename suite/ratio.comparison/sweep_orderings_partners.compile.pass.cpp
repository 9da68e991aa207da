// [ratio.comparison]: <=, > and >= are exact on generated unreduced operands, beside values such as 0 and 1.
// requirement: derived-orderings; sweep: partners, 1110 cases; added: 1.1.0

#include <ratio>

#include "support/answers.h"
