// [compliance]: All of <ratio> is there in a freestanding implementation.
// requirement: freestanding; needs: standard-header freestanding

#include <ratio>

#include "bodies/templates.inc" // cases
#include "bodies/variables.inc" // cases
#include "bodies/prefixes.inc" // cases
