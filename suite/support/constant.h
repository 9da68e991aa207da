#ifndef SUPPORT_CONSTANT_H
#define SUPPORT_CONSTANT_H

#include <cstdint>
#include <type_traits>

// The library's other way to make a type of a number.
template <std::intmax_t N> using constant = std::integral_constant<std::intmax_t, N>;

#endif // SUPPORT_CONSTANT_H
