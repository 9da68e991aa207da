// [derivation]: A static_cast leads down from the base, which it cannot from a virtual one.
// requirement: non-virtual-base

#include <ratio>
#include <type_traits>

template <bool B> std::integral_constant<bool, B>* base();

static_assert(sizeof(static_cast<std::ratio_equal<std::ratio<1>, std::ratio<2>>*>(base<false>())) > 0, "ratio_equal");
static_assert(sizeof(static_cast<std::ratio_not_equal<std::ratio<1>, std::ratio<2>>*>(base<true>())) > 0, "ratio_not_equal");
static_assert(sizeof(static_cast<std::ratio_less<std::ratio<1>, std::ratio<2>>*>(base<true>())) > 0, "ratio_less");
static_assert(sizeof(static_cast<std::ratio_less_equal<std::ratio<1>, std::ratio<2>>*>(base<true>())) > 0, "ratio_less_equal");
static_assert(sizeof(static_cast<std::ratio_greater<std::ratio<1>, std::ratio<2>>*>(base<false>())) > 0, "ratio_greater");
static_assert(sizeof(static_cast<std::ratio_greater_equal<std::ratio<1>, std::ratio<2>>*>(base<false>())) > 0, "ratio_greater_equal");
