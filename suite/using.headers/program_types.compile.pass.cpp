// [intro.compliance]: After <ratio>, a program's own types have the operators that they had.
// requirement: program-operators; needs: standard-header unchanged; added: 1.2.0

#include <cstdint>
#include <type_traits>

#include "support/same.h"

#include <ratio>

// Operators are looked for in std too, and one that needs no conversion would win.
struct ours {};
template <class> struct associated_with {
  static constexpr std::intmax_t num = 1, den = 2;
};
using convertible = associated_with<std::integral_constant<bool, true>>;
struct operand {
  operand(convertible);
  operand(int);
};
ours operator+(operand, operand);
ours operator-(operand, operand);
ours operator*(operand, operand);
ours operator/(operand, operand);
ours operator%(operand, operand);
ours operator<<(operand, operand);
ours operator>>(operand, operand);
ours operator&(operand, operand);
ours operator|(operand, operand);
ours operator^(operand, operand);
ours operator==(operand, operand);
ours operator!=(operand, operand);
ours operator<(operand, operand);
ours operator<=(operand, operand);
ours operator>(operand, operand);
ours operator>=(operand, operand);
ours operator&&(operand, operand);
ours operator||(operand, operand);
ours operator+=(operand, operand);
ours operator-=(operand, operand);
ours operator*=(operand, operand);
ours operator/=(operand, operand);
ours operator%=(operand, operand);
ours operator+(operand);
ours operator-(operand);
ours operator!(operand);
ours operator~(operand);

extern convertible x;
template <class A, class B, class C> struct all_ours {
  static constexpr bool value = same<A, ours>::value && same<B, ours>::value && same<C, ours>::value;
};

static_assert(all_ours<decltype(x + x), decltype(x + 1), decltype(1 + x)>::value, "plus");
static_assert(all_ours<decltype(x - x), decltype(x - 1), decltype(1 - x)>::value, "minus");
static_assert(all_ours<decltype(x * x), decltype(x * 1), decltype(1 * x)>::value, "times");
static_assert(all_ours<decltype(x / x), decltype(x / 1), decltype(1 / x)>::value, "divided");
static_assert(all_ours<decltype(x % x), decltype(x % 1), decltype(1 % x)>::value, "remainder");
static_assert(all_ours<decltype(x << x), decltype(x << 1), decltype(1 << x)>::value, "shift_left");
static_assert(all_ours<decltype(x >> x), decltype(x >> 1), decltype(1 >> x)>::value, "shift_right");
static_assert(all_ours<decltype(x & x), decltype(x & 1), decltype(1 & x)>::value, "bit_and");
static_assert(all_ours<decltype(x | x), decltype(x | 1), decltype(1 | x)>::value, "bit_or");
static_assert(all_ours<decltype(x ^ x), decltype(x ^ 1), decltype(1 ^ x)>::value, "bit_xor");
static_assert(all_ours<decltype(x == x), decltype(x == 1), decltype(1 == x)>::value, "equal");
static_assert(all_ours<decltype(x != x), decltype(x != 1), decltype(1 != x)>::value, "not_equal");
static_assert(all_ours<decltype(x < x), decltype(x < 1), decltype(1 < x)>::value, "less");
static_assert(all_ours<decltype(x <= x), decltype(x <= 1), decltype(1 <= x)>::value, "less_equal");
static_assert(all_ours<decltype(x > x), decltype(x > 1), decltype(1 > x)>::value, "greater");
static_assert(all_ours<decltype(x >= x), decltype(x >= 1), decltype(1 >= x)>::value, "greater_equal");
static_assert(all_ours<decltype(x && x), decltype(x && 1), decltype(1 && x)>::value, "logical_and");
static_assert(all_ours<decltype(x || x), decltype(x || 1), decltype(1 || x)>::value, "logical_or");
static_assert(all_ours<decltype(+x), decltype(-x), decltype(~x)>::value && same<decltype(!x), ours>::value, "unary");
static_assert(all_ours<decltype(x += x), decltype(x -= x), decltype(x %= x)>::value && all_ours<decltype(x *= x), decltype(x /= x), decltype(x *= 1)>::value, "compound_assignment");
