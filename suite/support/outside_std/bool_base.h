#ifndef SUPPORT_BOOL_BASE_H
#define SUPPORT_BOOL_BASE_H

// A library outside std may have an integral_constant of its own, and nothing in std. The member
// type names it, or else a base of that shape does.
struct no_bool_base {};

template <class, bool B> struct with_value {};
template <template <class T, T> class Constant, bool Any, bool B> struct with_value<Constant<bool, Any>, B> {
  using type = Constant<bool, B>;
};

template <bool B, template <class T, T> class Constant> Constant<bool, B> base_of(const Constant<bool, B>*);
template <bool B> no_bool_base base_of(...);

template <class Comparison, bool B> typename with_value<typename Comparison::type, B>::type find_base(int);
template <class Comparison, bool B> decltype(base_of<B>(static_cast<Comparison*>(nullptr))) find_base(...);

// The base class of a comparison whose answer is B.
template <class Comparison, bool B> struct bool_base_of {
  using type = decltype(find_base<Comparison, B>(0));
};
template <class Comparison, bool B> using bool_base = typename bool_base_of<Comparison, B>::type;

#endif // SUPPORT_BOOL_BASE_H
