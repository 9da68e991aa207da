// [headers]: Overflow gives no wrong result with import <ratio>.
// requirement: header-unit; needs: standard-header header-unit; added: 1.2.0

import <ratio>;

#include "support/imported.h"

#include "bodies/overflow.inc" // cases
