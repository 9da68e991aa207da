#ifndef SUPPORT_CASTS_DOWN_H
#define SUPPORT_CASTS_DOWN_H

#include "support/bool_base.h"

// A static_cast cannot lead down from a virtual base.
template <class Derived, class Base, class = decltype(static_cast<Derived*>(static_cast<Base*>(nullptr)))> constexpr bool leads_down(int) { return true; }
template <class Derived, class Base> constexpr bool leads_down(...) { return false; }

template <class Comparison, bool B> struct casts_down {
  static constexpr bool value = sizeof(Comparison) > 0 && leads_down<Comparison, bool_base<Comparison, B>>(0);
};

#endif // SUPPORT_CASTS_DOWN_H
