#ifndef SUPPORT_LOOKALIKE_H
#define SUPPORT_LOOKALIKE_H

#include <cstdint>

// Has all that a ratio has, but is not one.
template <std::intmax_t N, std::intmax_t D> struct lookalike {
  static constexpr std::intmax_t num = N;
  static constexpr std::intmax_t den = D;
  using type = lookalike;
};

#endif // SUPPORT_LOOKALIKE_H
