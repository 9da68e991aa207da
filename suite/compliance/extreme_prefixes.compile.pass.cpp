// [compliance]: A freestanding implementation has yocto, zepto, zetta and yotta if they fit.
// requirement: freestanding; needs: standard-header intmax-128 freestanding; added: 1.1.0

#include <ratio>

#include "bodies/extreme_prefixes.inc" // cases
