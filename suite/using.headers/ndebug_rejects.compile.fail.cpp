// [using.headers]: A few generated ill-formed programs are ill-formed when NDEBUG is defined too.
// requirement: ndebug; needs: intmax-64; sweep: rejections, 12 cases; added: 1.1.0

#undef NDEBUG
#define NDEBUG

#include <cstdint>
#include <ratio>
