// [ratio.arithmetic]/2: Generated results that do not fit: by little, by wrapping, and beside a partner.
// requirement: result-too-large; needs: intmax-64; sweep: overflows, 287 cases; added: 1.1.0

#include <ratio>
