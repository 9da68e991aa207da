// The second file of one_type.link.pass.cpp.

#include <ratio>

#include "support/by_type.h"

template <class Type> bool defined_in_the_second_file(Type*) { return true; }

template bool defined_in_the_second_file(std::ratio<2, 4>*);
template bool defined_in_the_second_file(std::milli*);
template bool defined_in_the_second_file(std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>*);
template bool defined_in_the_second_file(std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>*);
template bool defined_in_the_second_file(std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>*);
template bool defined_in_the_second_file(std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>*);
template bool defined_in_the_second_file(std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>*);
template bool defined_in_the_second_file(std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>*);
