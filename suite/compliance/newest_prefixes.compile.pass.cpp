// [compliance]: A freestanding implementation has each prefix of C++26 whose constant fits.
// requirement: freestanding; needs: c++26 standard-header intmax-128 freestanding; added: 1.1.0

#include <ratio>

#include "bodies/newest_prefixes.inc" // cases
