// [ratio.comparison]: A program that binds a reference to a comparison's value links.
// requirement: value-links; added: 1.2.0

#include <ratio>

#include "support/bool_base.h"
#include "support/main.h"

// The volatile store keeps the address in the program at any optimization level.
const bool* volatile address;
bool bind(const bool& value) {
  address = &value;
  return true;
}

using base = std::ratio_equal<std::ratio<1>, std::ratio<1>>;

const bool control = bind(bool_base<base, true>::value) && bind(bool_base<base, false>::value); // control
const bool equal_smaller = bind(std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>::value); // links
const bool equal_same_type = bind(std::ratio_equal<std::ratio<2, 3>, std::ratio<2, 3>>::value); // links
const bool equal_zero_second = bind(std::ratio_equal<std::ratio<2, 3>, std::ratio<0>>::value); // links
const bool not_equal_smaller = bind(std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>::value); // links
const bool not_equal_same_type = bind(std::ratio_not_equal<std::ratio<2, 3>, std::ratio<2, 3>>::value); // links
const bool not_equal_zero_second = bind(std::ratio_not_equal<std::ratio<2, 3>, std::ratio<0>>::value); // links
const bool less_smaller = bind(std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>::value); // links
const bool less_same_type = bind(std::ratio_less<std::ratio<2, 3>, std::ratio<2, 3>>::value); // links
const bool less_zero_second = bind(std::ratio_less<std::ratio<2, 3>, std::ratio<0>>::value); // links
const bool less_equal_smaller = bind(std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>::value); // links
const bool less_equal_same_type = bind(std::ratio_less_equal<std::ratio<2, 3>, std::ratio<2, 3>>::value); // links
const bool less_equal_zero_second = bind(std::ratio_less_equal<std::ratio<2, 3>, std::ratio<0>>::value); // links
const bool greater_smaller = bind(std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>::value); // links
const bool greater_same_type = bind(std::ratio_greater<std::ratio<2, 3>, std::ratio<2, 3>>::value); // links
const bool greater_zero_second = bind(std::ratio_greater<std::ratio<2, 3>, std::ratio<0>>::value); // links
const bool greater_equal_smaller = bind(std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>::value); // links
const bool greater_equal_same_type = bind(std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<2, 3>>::value); // links
const bool greater_equal_zero_second = bind(std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<0>>::value); // links
