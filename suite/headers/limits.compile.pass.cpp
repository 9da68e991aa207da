// [headers]: Results near INTMAX_MAX are exact with import <ratio> too.
// requirement: header-unit; needs: standard-header header-unit; added: 1.2.0

import <ratio>;

#include "support/imported.h"

#include "bodies/limits.inc" // cases
// repeats: version.syn/from_ratio
