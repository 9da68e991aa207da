// [ratio.syn]: A ratio or a comparison is one type in the whole program.
// requirement: one-type; added: 1.2.0

#include <ratio>

#include "support/by_type.h"
#include "support/main.h"

const bool ratio_type = is_one_type<std::ratio<2, 4>>(); // links
const bool prefix_type = is_one_type<std::milli>(); // links
const bool equal_type = is_one_type<std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool not_equal_type = is_one_type<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool less_type = is_one_type<std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool less_equal_type = is_one_type<std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool greater_type = is_one_type<std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool greater_equal_type = is_one_type<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
