// [using.headers]: <ratio> can follow <version>, whose macros come without what they announce.
// requirement: inclusion; needs: standard-header; added: 1.2.0

#include <version>
#include <ratio>

#include "bodies/templates.inc" // cases
#include "bodies/variables.inc" // cases
