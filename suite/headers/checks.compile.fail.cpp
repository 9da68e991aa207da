// [headers]: What is ill-formed stays so from the header unit.
// requirement: header-unit; needs: standard-header header-unit; added: 1.2.0

import <ratio>;

#include "support/derived.h"
#include "support/imported.h"

#include "bodies/checks.inc" // cases
