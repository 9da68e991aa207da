// [using.headers]: After <ratio>, a declaration still finds its definition in another library.
// requirement: program-unchanged; needs: standard-header unchanged; added: 1.2.0

#include <ratio>

extern "C" int rand();

int main() {}

const bool c_library = rand() >= 0; // links
