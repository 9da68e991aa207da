#ifndef SUPPORT_BOOL_BASE_H
#define SUPPORT_BOOL_BASE_H

#include <type_traits>

// A library outside std may have an integral_constant of its own, which the member type names.
template <class, bool B> struct own_or_standard {
  using type = std::integral_constant<bool, B>;
};
template <template <class T, T> class Own, bool B> struct own_or_standard<Own<bool, B>, B> {
  using type = Own<bool, B>;
};

// The base class of a comparison whose answer is B.
template <class Comparison, bool B> using bool_base = typename own_or_standard<typename Comparison::type, B>::type;

#endif // SUPPORT_BOOL_BASE_H
