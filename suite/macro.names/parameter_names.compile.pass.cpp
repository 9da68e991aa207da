// [macro.names]: <ratio> works when a program has macros with names that a library might give template parameters.
// requirement: user-macros; needs: standard-header many-names

// Only <ratio> is on trial, so what it is likely to include comes first.
#include <climits>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#define A 0
#define B 0
#define C 0
#define D 0
#define D1 0
#define D2 0
#define Den 0
#define Denom 0
#define Denominator 0
#define G 0
#define Gcd 0
#define L 0
#define LHS 0
#define Lhs 0
#define Left 0
#define N 0
#define N1 0
#define N2 0
#define Num 0
#define Numerator 0
#define Op 0
#define P 0
#define Q 0
#define R 0
#define R1 0
#define R2 0
#define RHS 0
#define Ratio 0
#define Ratio1 0
#define Ratio2 0
#define Result 0
#define Rhs 0
#define Right 0
#define S 0
#define Sign 0
#define T 0
#define T1 0
#define T2 0
#define Type 0
#define U 0
#define V 0
#define Value 0
#define X 0
#define Y 0
#define Z 0

#include <ratio>

// The header must neither undefine nor redefine them.
constexpr int sum_of_macros = A + B + C + D + D1 + D2 + Den + Denom + Denominator + G +
                              Gcd + L + LHS + Lhs + Left + N + N1 + N2 + Num + Numerator +
                              Op + P + Q + R + R1 + R2 + RHS + Ratio + Ratio1 + Ratio2 +
                              Result + Rhs + Right + S + Sign + T + T1 + T2 + Type + U +
                              V + Value + X + Y + Z;

static_assert(std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>::den == 6, "arithmetic");
static_assert(std::ratio_less<std::milli, std::kilo>::value, "comparison");
static_assert(sum_of_macros == 0, "macros_survive");
