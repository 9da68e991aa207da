// [ratio.arithmetic]/1: An arithmetic alias that is written twice with the same dependent operands is one type.
// requirement: dependent-aliases; added: 1.2.0

#include <ratio>

extern std::ratio<2, 3>* first;
extern std::ratio<5, 7>* second;

namespace add { // case
template <class A, class B> std::ratio_add<A, B>* redeclared(A*, B*);
template <class A, class B> std::ratio_add<A, B>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = std::ratio_add<A, B>> struct specialized;
template <class A, class B> struct specialized<A, B, std::ratio_add<A, B>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace add

namespace subtract { // case
template <class A, class B> std::ratio_subtract<A, B>* redeclared(A*, B*);
template <class A, class B> std::ratio_subtract<A, B>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = std::ratio_subtract<A, B>> struct specialized;
template <class A, class B> struct specialized<A, B, std::ratio_subtract<A, B>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace subtract

namespace multiply { // case
template <class A, class B> std::ratio_multiply<A, B>* redeclared(A*, B*);
template <class A, class B> std::ratio_multiply<A, B>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = std::ratio_multiply<A, B>> struct specialized;
template <class A, class B> struct specialized<A, B, std::ratio_multiply<A, B>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace multiply

namespace divide { // case
template <class A, class B> std::ratio_divide<A, B>* redeclared(A*, B*);
template <class A, class B> std::ratio_divide<A, B>* redeclared(A*, B*) { return nullptr; }
template <class A, class B, class = std::ratio_divide<A, B>> struct specialized;
template <class A, class B> struct specialized<A, B, std::ratio_divide<A, B>> {};
static_assert(sizeof(redeclared(first, second)) + sizeof(specialized<std::ratio<2, 3>, std::ratio<5, 7>>) > 0, "");
} // namespace divide
