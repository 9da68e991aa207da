// [ratio.arithmetic]/2: A generated result is ill-formed if it is just too large, or would wrap around to a small one.
// requirement: result-too-large; needs: intmax-64; sweep: overflows, 287 cases; added: 1.1.0

#include <ratio>
