// [using.headers]: <ratio> can come after other headers.
// requirement: inclusion

#include <climits>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <ratio>

static_assert(std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>::den == 6, "arithmetic");
static_assert(std::ratio_less<std::milli, std::kilo>::value, "comparison");
