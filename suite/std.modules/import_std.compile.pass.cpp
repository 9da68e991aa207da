// [std.modules]: The module std exports all of <ratio>.
// requirement: std-module; needs: standard-header std-module

import std;

#include "bodies/templates.inc" // cases
#include "bodies/variables.inc" // cases
#include "bodies/prefixes.inc" // cases
