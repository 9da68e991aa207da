// [using.headers]: What is ill-formed stays so with NDEBUG defined.
// requirement: ndebug; needs: intmax-64; sweep: rejections, 12 cases; added: 1.1.0

#undef NDEBUG
#define NDEBUG

#include <cstdint>
#include <ratio>
