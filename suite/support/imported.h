#ifndef SUPPORT_IMPORTED_H
#define SUPPORT_IMPORTED_H

#include "support/is_a.h"
#include "support/same.h"

// What repeated cases need, with no standard header. Compilers mishandle one that is both
// included and part of an import.
using intmax = decltype(+std::ratio<1>::num);

constexpr int bits_in(unsigned char byte) { return byte ? 1 + bits_in(byte / 2) : 0; }
constexpr intmax M = ((intmax(1) << (sizeof(intmax) * bits_in(static_cast<unsigned char>(-1)) - 2)) - 1) * 2 + 1;

template <class R, intmax Num, intmax Den> struct has_terms {
  static constexpr bool value = R::num == Num && R::den == Den;
};

// An import need not show integral_constant, but the base names itself as its member type.
template <class Comparison, bool B> struct answers {
  using base = typename Comparison::type;
  static constexpr bool value = Comparison::value == B && base::value == B && !same<base, Comparison>::value && is_a<base>(static_cast<Comparison*>(nullptr));
};

template <intmax N, intmax D> struct lookalike {
  static constexpr intmax num = N;
  static constexpr intmax den = D;
  using type = lookalike;
};

#endif // SUPPORT_IMPORTED_H
