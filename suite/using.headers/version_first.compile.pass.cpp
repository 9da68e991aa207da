// [using.headers]: <ratio> compiles after <version> has defined the macros of other headers' features.
// requirement: inclusion; needs: standard-header; added: 1.2.0

#include <version>
#include <ratio>

#include "bodies/templates.inc" // cases
#include "bodies/variables.inc" // cases
