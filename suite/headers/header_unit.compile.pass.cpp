// [headers]: <ratio> can be imported as a header unit.
// requirement: header-unit; needs: standard-header header-unit

import <ratio>;

#include "bodies/templates.inc" // cases
#include "bodies/variables.inc" // cases
#include "bodies/prefixes.inc" // cases
