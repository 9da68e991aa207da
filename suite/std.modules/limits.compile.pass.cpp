// [std.modules]: Results are the same from the module std.
// requirement: std-module; needs: standard-header std-module; added: 1.2.0

import std;

#include "support/imported.h"

#include "bodies/limits.inc" // cases
