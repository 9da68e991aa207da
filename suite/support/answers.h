#ifndef SUPPORT_ANSWERS_H
#define SUPPORT_ANSWERS_H

#include "support/bool_base.h"
#include "support/is_a.h"

// A comparison gives its answer twice: as its value, and as its base class.
template <class Comparison, bool B> struct answers {
  static constexpr bool value = Comparison::value == B && is_a<bool_base<Comparison, B>>(static_cast<Comparison*>(nullptr));
};

#endif // SUPPORT_ANSWERS_H
