#include <type_traits>

template <bool B> constexpr bool has_base(const std::integral_constant<bool, B>*) { return true; }
template <bool B> constexpr bool has_base(...) { return false; }

// A comparison gives its answer twice: as its value, and as its base class.
template <class Comparison, bool B> struct answers {
  static constexpr bool value = Comparison::value == B && has_base<B>(static_cast<Comparison*>(nullptr));
};
