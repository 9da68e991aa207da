#ifndef SUPPORT_CONSTANT_H
#define SUPPORT_CONSTANT_H

#include <cstdint>

// A library outside std may have no std::integral_constant, so this has only its shape.
template <class T, T N> struct any_constant {
  static constexpr T value = N;
  using value_type = T;
  using type = any_constant;
};
template <std::intmax_t N> using constant = any_constant<std::intmax_t, N>;

#endif // SUPPORT_CONSTANT_H
