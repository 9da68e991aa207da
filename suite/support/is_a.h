#ifndef SUPPORT_IS_A_H
#define SUPPORT_IS_A_H

template <class Base> constexpr bool is_a(const Base*) { return true; }
template <class Base> constexpr bool is_a(...) { return false; }

#endif // SUPPORT_IS_A_H
