// [headers]: A program that is ill-formed with #include <ratio> is ill-formed with import <ratio> too.
// requirement: header-unit; needs: standard-header header-unit; added: 1.2.0

import <ratio>;

#include "support/derived.h"
#include "support/imported.h"

#include "bodies/checks.inc" // cases
