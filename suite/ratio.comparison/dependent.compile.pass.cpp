// [ratio.comparison]: A comparison that is written twice with the same dependent operands is one type or value.
// requirement: dependent-comparisons; added: 1.2.0

#include <ratio>

extern std::ratio<2, 3>* first;
extern std::ratio<5, 7>* second;
template <bool> struct flag;

namespace equal { // case
template <class A, class B> std::ratio_equal<A, B>* redeclared(A*, B*);
template <class A, class B> std::ratio_equal<A, B>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = std::ratio_equal<A, B>> struct specialized;
template <class A, class B> struct specialized<A, B, std::ratio_equal<A, B>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace equal

namespace not_equal { // case
template <class A, class B> std::ratio_not_equal<A, B>* redeclared(A*, B*);
template <class A, class B> std::ratio_not_equal<A, B>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = std::ratio_not_equal<A, B>> struct specialized;
template <class A, class B> struct specialized<A, B, std::ratio_not_equal<A, B>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace not_equal

namespace less { // case
template <class A, class B> std::ratio_less<A, B>* redeclared(A*, B*);
template <class A, class B> std::ratio_less<A, B>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = std::ratio_less<A, B>> struct specialized;
template <class A, class B> struct specialized<A, B, std::ratio_less<A, B>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace less

namespace less_equal { // case
template <class A, class B> std::ratio_less_equal<A, B>* redeclared(A*, B*);
template <class A, class B> std::ratio_less_equal<A, B>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = std::ratio_less_equal<A, B>> struct specialized;
template <class A, class B> struct specialized<A, B, std::ratio_less_equal<A, B>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace less_equal

namespace greater { // case
template <class A, class B> std::ratio_greater<A, B>* redeclared(A*, B*);
template <class A, class B> std::ratio_greater<A, B>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = std::ratio_greater<A, B>> struct specialized;
template <class A, class B> struct specialized<A, B, std::ratio_greater<A, B>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace greater

namespace greater_equal { // case
template <class A, class B> std::ratio_greater_equal<A, B>* redeclared(A*, B*);
template <class A, class B> std::ratio_greater_equal<A, B>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = std::ratio_greater_equal<A, B>> struct specialized;
template <class A, class B> struct specialized<A, B, std::ratio_greater_equal<A, B>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace greater_equal

namespace equal_v { // case
template <class A, class B> flag<std::ratio_equal_v<A, B>>* redeclared(A*, B*);
template <class A, class B> flag<std::ratio_equal_v<A, B>>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = flag<std::ratio_equal_v<A, B>>> struct specialized;
template <class A, class B> struct specialized<A, B, flag<std::ratio_equal_v<A, B>>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace equal_v

namespace not_equal_v { // case
template <class A, class B> flag<std::ratio_not_equal_v<A, B>>* redeclared(A*, B*);
template <class A, class B> flag<std::ratio_not_equal_v<A, B>>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = flag<std::ratio_not_equal_v<A, B>>> struct specialized;
template <class A, class B> struct specialized<A, B, flag<std::ratio_not_equal_v<A, B>>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace not_equal_v

namespace less_v { // case
template <class A, class B> flag<std::ratio_less_v<A, B>>* redeclared(A*, B*);
template <class A, class B> flag<std::ratio_less_v<A, B>>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = flag<std::ratio_less_v<A, B>>> struct specialized;
template <class A, class B> struct specialized<A, B, flag<std::ratio_less_v<A, B>>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace less_v

namespace less_equal_v { // case
template <class A, class B> flag<std::ratio_less_equal_v<A, B>>* redeclared(A*, B*);
template <class A, class B> flag<std::ratio_less_equal_v<A, B>>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = flag<std::ratio_less_equal_v<A, B>>> struct specialized;
template <class A, class B> struct specialized<A, B, flag<std::ratio_less_equal_v<A, B>>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace less_equal_v

namespace greater_v { // case
template <class A, class B> flag<std::ratio_greater_v<A, B>>* redeclared(A*, B*);
template <class A, class B> flag<std::ratio_greater_v<A, B>>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = flag<std::ratio_greater_v<A, B>>> struct specialized;
template <class A, class B> struct specialized<A, B, flag<std::ratio_greater_v<A, B>>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace greater_v

namespace greater_equal_v { // case
template <class A, class B> flag<std::ratio_greater_equal_v<A, B>>* redeclared(A*, B*);
template <class A, class B> flag<std::ratio_greater_equal_v<A, B>>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = flag<std::ratio_greater_equal_v<A, B>>> struct specialized;
template <class A, class B> struct specialized<A, B, flag<std::ratio_greater_equal_v<A, B>>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace greater_equal_v
