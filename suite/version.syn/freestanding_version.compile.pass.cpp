// [version.syn]: <version> defines both macros in a freestanding implementation too (LWG 4126).
// requirement: feature-test-macros; needs: standard-header freestanding; added: 1.2.0

#include <version>

// repeats: version.syn/from_version
