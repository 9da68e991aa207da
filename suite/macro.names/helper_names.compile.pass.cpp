// [macro.names]: <ratio> works when a program has macros with names that a library might give its helpers.
// requirement: user-macros; needs: standard-header many-names

// Only <ratio> is on trial, so what it is likely to include comes first.
#include <climits>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#define abs_value 0
#define big_mul 0
#define checked_add 0
#define checked_mul 0
#define detail 0
#define details 0
#define fits 0
#define fraction 0
#define is_ratio 0
#define is_ratio_v 0
#define ll_add 0
#define ll_mul 0
#define magnitude 0
#define mul 0
#define normalize 0
#define ratio_add_impl 0
#define ratio_base 0
#define ratio_detail 0
#define ratio_gcd 0
#define ratio_impl 0
#define ratio_less_impl 0
#define ratio_multiply_impl 0
#define rational 0
#define reduced 0
#define safe_add 0
#define safe_mul 0
#define safe_multiply 0
#define sgn 0
#define sign_of 0
#define static_abs 0
#define static_gcd 0
#define static_sign 0
#define wide 0

#include <ratio>

// The header must neither undefine nor redefine them.
constexpr int sum_of_macros = abs_value + big_mul + checked_add + checked_mul + detail + details + fits + fraction + is_ratio + is_ratio_v +
                              ll_add + ll_mul + magnitude + mul + normalize + ratio_add_impl + ratio_base + ratio_detail + ratio_gcd + ratio_impl +
                              ratio_less_impl + ratio_multiply_impl + rational + reduced + safe_add + safe_mul + safe_multiply + sgn + sign_of + static_abs +
                              static_gcd + static_sign + wide;

static_assert(std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>::den == 6, "arithmetic");
static_assert(std::ratio_less<std::milli, std::kilo>::value, "comparison");
static_assert(sum_of_macros == 0, "macros_survive");
