// [functions.within.classes]: A program that makes, copies, assigns and destroys ratios and comparisons links.
// requirement: usable-objects; added: 1.1.0

#include <ratio>

#include "support/main.h"

template <class T> bool live() {
  T first;
  T second = first;
  T third = static_cast<T&&>(first);
  second = third;
  third = static_cast<T&&>(second);
  return true;
}

const bool zero = live<std::ratio<0, 1>>(); // links
const bool one = live<std::ratio<1, 1>>(); // links
const bool minus_one = live<std::ratio<-1, 1>>(); // links
const bool integer = live<std::ratio<5, 1>>(); // links
const bool negative_integer = live<std::ratio<-5, 1>>(); // links
const bool same_terms = live<std::ratio<3, 3>>(); // links
const bool zero_over_other = live<std::ratio<0, 7>>(); // links
const bool zero_over_negative = live<std::ratio<0, -7>>(); // links
const bool reciprocal = live<std::ratio<1, 7>>(); // links
const bool negative_reciprocal = live<std::ratio<-1, 7>>(); // links
const bool over_minus_one = live<std::ratio<5, -1>>(); // links
const bool unreduced = live<std::ratio<6, 4>>(); // links
const bool negative_terms = live<std::ratio<-2, -3>>(); // links

const bool equal_smaller = live<std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool equal_same_type = live<std::ratio_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
const bool not_equal_smaller = live<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool not_equal_same_type = live<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
const bool less_smaller = live<std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool less_same_type = live<std::ratio_less<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
const bool less_equal_smaller = live<std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool less_equal_same_type = live<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
const bool greater_smaller = live<std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool greater_same_type = live<std::ratio_greater<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
const bool greater_equal_smaller = live<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>>(); // links
const bool greater_equal_same_type = live<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<2, 3>>>(); // links
