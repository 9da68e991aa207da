// A few right lines in the place of a library, with only what the cases that link use. A program
// that does not link with these cannot say anything about the library.
#ifndef RATIO_STAND_IN_H
#define RATIO_STAND_IN_H

#include <cstdint>

namespace ratio_stand_in {

template <class Type_, Type_ Value_> struct integral_constant {
  static constexpr Type_ value = Value_;
  using type = integral_constant;
};

constexpr std::intmax_t divisor_(std::intmax_t a_, std::intmax_t b_) {
  return b_ ? divisor_(b_, a_ % b_) : a_ < 0 ? -a_ : a_;
}

template <std::intmax_t Num_, std::intmax_t Den_ = 1> struct ratio {
  static constexpr std::intmax_t num = Num_ / divisor_(Num_, Den_) * (Den_ < 0 ? -1 : 1);
  static constexpr std::intmax_t den = Den_ / divisor_(Num_, Den_) * (Den_ < 0 ? -1 : 1);
  using type = ratio<num, den>;
};

#if __cplusplus <= 201402L
template <class Type_, Type_ Value_> constexpr Type_ integral_constant<Type_, Value_>::value;
template <std::intmax_t Num_, std::intmax_t Den_> constexpr std::intmax_t ratio<Num_, Den_>::num;
template <std::intmax_t Num_, std::intmax_t Den_> constexpr std::intmax_t ratio<Num_, Den_>::den;
#endif

using milli = ratio<1, 1000>;
using kilo = ratio<1000>;
template <class A_, class B_> using ratio_add =
    typename ratio<A_::num * B_::den + B_::num * A_::den, A_::den * B_::den>::type;

// Before C++23 a _v form is inline. From then on, the synopsis relies on CWG 2387 instead.
#if __cplusplus > 202002L
#define RATIO_VARIABLE(name)                                                                       \
  template <class A_, class B_> constexpr bool name##_v = name<A_, B_>::value;
#elif __cplusplus > 201402L
#define RATIO_VARIABLE(name)                                                                       \
  template <class A_, class B_> inline constexpr bool name##_v = name<A_, B_>::value;
#else
#define RATIO_VARIABLE(name)
#endif
#define RATIO_COMPARISON(name, sign)                                                               \
  template <class A_, class B_> struct name                                                        \
      : integral_constant<bool, (A_::num * B_::den sign B_::num * A_::den)> {};                    \
  RATIO_VARIABLE(name)

RATIO_COMPARISON(ratio_equal, ==)
RATIO_COMPARISON(ratio_not_equal, !=)
RATIO_COMPARISON(ratio_less, <)
RATIO_COMPARISON(ratio_less_equal, <=)
RATIO_COMPARISON(ratio_greater, >)
RATIO_COMPARISON(ratio_greater_equal, >=)

} // namespace ratio_stand_in

#endif // RATIO_STAND_IN_H
