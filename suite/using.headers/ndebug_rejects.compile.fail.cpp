// [using.headers]: What is ill-formed stays so with NDEBUG defined.
// requirement: ndebug; needs: intmax-64; sweep: rejections

#undef NDEBUG
#define NDEBUG

#include <cstdint>
#include <ratio>
