// [using.headers]: <ratio> gives the same results with NDEBUG defined.
// requirement: ndebug; added: 1.1.0

#undef NDEBUG
#define NDEBUG

#include <ratio>

#include "bodies/templates.inc" // cases
