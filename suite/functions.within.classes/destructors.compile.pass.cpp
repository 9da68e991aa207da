// [res.on.exception.handling]/3: The destructors of ratio and of the comparisons are noexcept.
// requirement: destructors; added: 1.2.0

#include <ratio>

template <class T> T& declared() noexcept;
template <class T> constexpr bool cannot_throw() { return noexcept(declared<T>().~T()); }

static_assert(cannot_throw<std::ratio<2, 4>>(), "ratio");
static_assert(cannot_throw<std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "equal");
static_assert(cannot_throw<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "not_equal");
static_assert(cannot_throw<std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>>(), "less");
static_assert(cannot_throw<std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "less_equal");
static_assert(cannot_throw<std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>>(), "greater");
static_assert(cannot_throw<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(), "greater_equal");
