// [ratio.ratio]/1: D = 0 or INTMAX_MIN in an operand: each template, position and partner.
// requirement: invalid-operands; sweep: wrong-operands

#include <cstdint>
#include <ratio>
