#ifndef SUPPORT_CASTS_DOWN_H
#define SUPPORT_CASTS_DOWN_H

#include "support/bool_base.h"

// A static_cast cannot lead down from a virtual base.
template <class Comparison, bool B> struct casts_down {
  static bool_base<Comparison, B>* base();
  static constexpr bool value = sizeof(static_cast<Comparison*>(base())) > 0;
};

#endif // SUPPORT_CASTS_DOWN_H
