// [std.modules]: The module std exports each prefix of C++26 whose constant fits.
// requirement: std-module; needs: c++26 standard-header intmax-128 std-module; added: 1.1.0

import std;

#include "bodies/newest_prefixes.inc" // cases
