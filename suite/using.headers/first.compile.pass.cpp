// [using.headers]: <ratio> can come before other headers.
// requirement: inclusion

#include <ratio>
#include <climits>
#include <cstddef>
#include <cstdint>
#include <type_traits>

static_assert(std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>::den == 6, "arithmetic");
static_assert(std::ratio_less<std::milli, std::kilo>::value, "comparison");
