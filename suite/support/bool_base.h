#ifndef SUPPORT_BOOL_BASE_H
#define SUPPORT_BOOL_BASE_H

#include <type_traits>

// The base class of a comparison whose answer is B.
template <class, bool B> using bool_base = std::integral_constant<bool, B>;

#endif // SUPPORT_BOOL_BASE_H
