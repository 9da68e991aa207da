// [std.modules]: Overflow gives no wrong result with import std.
// requirement: std-module; needs: standard-header std-module; added: 1.2.0

import std;

#include "support/imported.h"

#include "bodies/overflow.inc" // cases
