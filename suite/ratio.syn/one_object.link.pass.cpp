// [ratio.syn]: A _v form is one object in the whole program.
// requirement: variable-address; added: 1.1.0

#include <ratio>

#include "support/by_address.h"
#include "support/main.h"

const bool equal_smaller = defined_in_the_second_file<&std::ratio_equal_v<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool equal_same_type = defined_in_the_second_file<&std::ratio_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
const bool not_equal_smaller = defined_in_the_second_file<&std::ratio_not_equal_v<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool not_equal_same_type = defined_in_the_second_file<&std::ratio_not_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
const bool less_smaller = defined_in_the_second_file<&std::ratio_less_v<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool less_same_type = defined_in_the_second_file<&std::ratio_less_v<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
const bool less_equal_smaller = defined_in_the_second_file<&std::ratio_less_equal_v<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool less_equal_same_type = defined_in_the_second_file<&std::ratio_less_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
const bool greater_smaller = defined_in_the_second_file<&std::ratio_greater_v<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool greater_same_type = defined_in_the_second_file<&std::ratio_greater_v<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
const bool greater_equal_smaller = defined_in_the_second_file<&std::ratio_greater_equal_v<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool greater_equal_same_type = defined_in_the_second_file<&std::ratio_greater_equal_v<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
