// [ratio.comparison]: The orderings <=, > and >= are exact on generated operands.
// requirement: derived-orderings; sweep: values, 2014 cases; _v forms added: 1.1.0

#include <ratio>

#include "support/answers.h"
