// [macro.names]: <ratio> works when a program has macros with names that a library might give its variables.
// requirement: user-macros; needs: standard-header many-names

// Only <ratio> is on trial, so what it is likely to include comes first.
#include <climits>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#define a0 0
#define a1 0
#define b0 0
#define b1 0
#define borrow 0
#define carry 0
#define d1 0
#define d2 0
#define denom 0
#define denominator 0
#define divisor 0
#define factor 0
#define g 0
#define g1 0
#define g2 0
#define gcd1 0
#define gcd2 0
#define hi 0
#define high 0
#define lhs 0
#define lo 0
#define low 0
#define n1 0
#define n2 0
#define negative 0
#define numer 0
#define numerator 0
#define overflowed 0
#define product 0
#define q 0
#define q1 0
#define q2 0
#define r1 0
#define r2 0
#define rest 0
#define rhs 0
#define tmp 0
#define u 0
#define v 0
#define val 0
#define x 0
#define z 0

#include <ratio>

// The header must neither undefine nor redefine them.
constexpr int sum_of_macros = a0 + a1 + b0 + b1 + borrow + carry + d1 + d2 + denom + denominator +
                              divisor + factor + g + g1 + g2 + gcd1 + gcd2 + hi + high + lhs +
                              lo + low + n1 + n2 + negative + numer + numerator + overflowed + product + q +
                              q1 + q2 + r1 + r2 + rest + rhs + tmp + u + v +
                              val + x + z;

static_assert(std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>::den == 6, "arithmetic");
static_assert(std::ratio_less<std::milli, std::kilo>::value, "comparison");
static_assert(sum_of_macros == 0, "macros_survive");
