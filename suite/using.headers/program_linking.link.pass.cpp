// [using.headers]: A function that is declared after <ratio> still links to the C library.
// requirement: program-unchanged; needs: standard-header unchanged; added: 1.2.0

#include <ratio>
#include <stdlib.h>

int main() {}

const bool c_library = rand() >= 0; // links
