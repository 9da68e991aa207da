// [ratio.ratio]/1: An operand with D = 0 or INTMAX_MIN is ill-formed in every template, position and pairing.
// requirement: invalid-operands; sweep: invalid-ratios, 925 cases; added: 1.1.0

#include <cstdint>
#include <ratio>
