// [intro.compliance]: A function that is declared after <ratio> still links to the C library.
// requirement: program-links; needs: standard-header unchanged; added: 1.2.0

#include <ratio>
#include <stdlib.h>

#include "support/main.h"

const bool c_library = rand() >= 0; // links
