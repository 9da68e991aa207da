// [version.syn]: Each feature-test macro that is defined is a long literal, which #if can test.
// requirement: feature-test-macros; needs: standard-header; added: 1.2.0

#include <ratio>

#include "support/same.h"

#if (defined(__cpp_lib_ratio) && __cpp_lib_ratio <= 0) || (defined(__cpp_lib_freestanding_ratio) && __cpp_lib_freestanding_ratio <= 0)
constexpr bool are_literals = false;
#else
constexpr bool are_literals = true;
#endif

#if defined(__cpp_lib_ratio)
using type_of_cpp_lib_ratio = decltype(__cpp_lib_ratio);
#else
using type_of_cpp_lib_ratio = long;
#endif

#if defined(__cpp_lib_freestanding_ratio)
using type_of_cpp_lib_freestanding_ratio = decltype(__cpp_lib_freestanding_ratio);
#else
using type_of_cpp_lib_freestanding_ratio = long;
#endif

static_assert(are_literals, "both");
static_assert(same<type_of_cpp_lib_ratio, long>::value, "cpp_lib_ratio_is_long"); // added: 1.2.1
static_assert(same<type_of_cpp_lib_freestanding_ratio, long>::value, "cpp_lib_freestanding_ratio_is_long"); // added: 1.2.1
