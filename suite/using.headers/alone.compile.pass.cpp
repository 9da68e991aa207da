// [using.headers]: <ratio> needs no other header.
// requirement: inclusion

#include <ratio>

#include "bodies/templates.inc" // cases
#include "bodies/prefixes.inc" // cases
