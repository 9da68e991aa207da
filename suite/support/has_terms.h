#ifndef SUPPORT_HAS_TERMS_H
#define SUPPORT_HAS_TERMS_H

#include <cstdint>

template <class R, std::intmax_t Num, std::intmax_t Den> struct has_terms {
  static constexpr bool value = R::num == Num && R::den == Den;
};

#endif // SUPPORT_HAS_TERMS_H
