#ifndef SUPPORT_ARITY_H
#define SUPPORT_ARITY_H

template <template <class...> class Template, class A, class = Template<A>> constexpr bool takes_one(int) { return true; }
template <template <class...> class Template, class A> constexpr bool takes_one(...) { return false; }

template <template <class...> class Template, class A, class = Template<A, A, A>> constexpr bool takes_three(int) { return true; }
template <template <class...> class Template, class A> constexpr bool takes_three(...) { return false; }

template <template <class...> class Template, class A> constexpr bool takes_only_two() {
  return !takes_one<Template, A>(0) && !takes_three<Template, A>(0);
}

#endif // SUPPORT_ARITY_H
