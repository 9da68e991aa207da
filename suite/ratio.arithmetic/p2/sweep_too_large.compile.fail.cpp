// [ratio.arithmetic]/2: Generated operands, with results from exact arithmetic.
// requirement: result-too-large; needs: intmax-64; sweep: values, 46 cases

#include <ratio>
