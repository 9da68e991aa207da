#ifndef SUPPORT_DERIVED_H
#define SUPPORT_DERIVED_H

template <class Base> struct derived : Base {};

#endif // SUPPORT_DERIVED_H
