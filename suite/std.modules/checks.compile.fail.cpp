// [std.modules]: What is ill-formed stays so from the module std.
// requirement: std-module; needs: standard-header std-module; added: 1.2.0

import std;

#include "support/derived.h"
#include "support/imported.h"

#include "bodies/checks.inc" // cases
