// [std.modules]: A program that is ill-formed with #include <ratio> is ill-formed with import std too.
// requirement: std-module; needs: standard-header std-module; added: 1.2.0

import std;

#include "support/derived.h"
#include "support/imported.h"

#include "bodies/checks.inc" // cases
