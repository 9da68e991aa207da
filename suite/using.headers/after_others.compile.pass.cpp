// [using.headers]: <ratio> can come after any other standard header, and both can then be used.
// requirement: inclusion; needs: standard-header other-headers; added: 1.1.0

#include "bodies/headers.inc" // cases

#include <ratio>

#include "support/uses_ratio.h"
