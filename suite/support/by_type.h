#ifndef SUPPORT_BY_TYPE_H
#define SUPPORT_BY_TYPE_H

// Two files mean the same function only if they give it the same type.
template <class Type> bool defined_in_the_second_file(Type*);

template <class Type> bool is_one_type() { return defined_in_the_second_file(static_cast<Type*>(nullptr)); }

#endif // SUPPORT_BY_TYPE_H
