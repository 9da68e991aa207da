// [std.modules]: Results near INTMAX_MAX are exact with import std too.
// requirement: std-module; needs: standard-header std-module; added: 1.2.0

import std;

#include "support/imported.h"

#include "bodies/limits.inc" // cases
