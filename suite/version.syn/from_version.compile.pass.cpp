// [version.syn]: <version> defines both feature-test macros.
// requirement: feature-test-macros; needs: standard-header

#include <version>

static_assert(__cpp_lib_ratio == 202306L, "cpp_lib_ratio");
static_assert(__cpp_lib_freestanding_ratio == 202306L, "cpp_lib_freestanding_ratio");
