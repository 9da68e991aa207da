// [std.modules]: The module std exports yocto, zepto, zetta and yotta if they fit.
// requirement: std-module; needs: standard-header intmax-128 std-module; added: 1.1.0

import std;

#include "bodies/extreme_prefixes.inc" // cases
