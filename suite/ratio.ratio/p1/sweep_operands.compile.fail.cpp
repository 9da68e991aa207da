// [ratio.ratio]/1: D = 0 or INTMAX_MIN in an operand: each template, position and partner.
// requirement: invalid-operands; sweep: invalid-ratios, 925 cases; added: 1.1.0

#include <cstdint>
#include <ratio>
