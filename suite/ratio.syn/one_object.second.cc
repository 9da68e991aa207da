// The second file of one_object.link.pass.cpp.

#include <ratio>

#include "support/by_address.h"

template <const bool* Address> bool defined_in_the_second_file() { return *Address; }

template bool defined_in_the_second_file<&std::ratio_equal_v<std::ratio<1, 3>, std::ratio<2, 5>>>();
template bool defined_in_the_second_file<&std::ratio_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>>();
template bool defined_in_the_second_file<&std::ratio_not_equal_v<std::ratio<1, 3>, std::ratio<2, 5>>>();
template bool defined_in_the_second_file<&std::ratio_not_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>>();
template bool defined_in_the_second_file<&std::ratio_less_v<std::ratio<1, 3>, std::ratio<2, 5>>>();
template bool defined_in_the_second_file<&std::ratio_less_v<std::ratio<2, 3>, std::ratio<2, 3>>>();
template bool defined_in_the_second_file<&std::ratio_less_equal_v<std::ratio<1, 3>, std::ratio<2, 5>>>();
template bool defined_in_the_second_file<&std::ratio_less_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>>();
template bool defined_in_the_second_file<&std::ratio_greater_v<std::ratio<1, 3>, std::ratio<2, 5>>>();
template bool defined_in_the_second_file<&std::ratio_greater_v<std::ratio<2, 3>, std::ratio<2, 3>>>();
template bool defined_in_the_second_file<&std::ratio_greater_equal_v<std::ratio<1, 3>, std::ratio<2, 5>>>();
template bool defined_in_the_second_file<&std::ratio_greater_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>>();
