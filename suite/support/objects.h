#ifndef SUPPORT_OBJECTS_H
#define SUPPORT_OBJECTS_H

#include "support/same.h"

// The argument {} is a default construction. Then come a copy and a move.
template <class T> constexpr bool moves(T) { return true; }
template <class T> constexpr bool copies(T object) { return moves<T>(static_cast<T&&>(object)); }
template <class T> constexpr bool is_literal(const T& object) { return copies<T>(object); }

template <class T> T declared();
template <class T> struct assigns {
  using copied = decltype(declared<T&>() = declared<const T&>());
  using moved = decltype(declared<T&>() = declared<T&&>());
  static constexpr bool value = same<copied, T&>::value && same<moved, T&>::value;
};

#endif // SUPPORT_OBJECTS_H
