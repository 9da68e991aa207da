// [ratio.comparison]/1: An ordering of generated operands whose cross products do not fit is exact or refused.
// requirement: ordering-overflow; needs: intmax-64; sweep: values, 536 cases; _v forms added: 1.1.0

#include <ratio>

#include "support/answers.h"
