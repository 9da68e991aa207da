// [version.syn]: A macro that is defined is a literal, which the preprocessor can test.
// requirement: feature-test-macros; needs: standard-header; added: 1.2.0

#include <ratio>

#if (defined(__cpp_lib_ratio) && __cpp_lib_ratio <= 0) || (defined(__cpp_lib_freestanding_ratio) && __cpp_lib_freestanding_ratio <= 0)
constexpr bool are_literals = false;
#else
constexpr bool are_literals = true;
#endif

static_assert(are_literals, "both");
