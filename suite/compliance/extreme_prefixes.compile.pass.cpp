// [compliance]: A freestanding implementation has a prefix whose constant fits.
// requirement: freestanding; needs: standard-header intmax-128 freestanding; added: 1.1.0

#include <ratio>

#include "bodies/extreme_prefixes.inc" // cases
