// [ratio.arithmetic]/2: A generated result is ill-formed if a term of it does not fit.
// requirement: result-too-large; needs: intmax-64; sweep: values, 46 cases

#include <ratio>
