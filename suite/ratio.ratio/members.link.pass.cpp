// [ratio.ratio]: A program that binds a reference to num or den links, with <ratio> in two files.
// requirement: members-link

#include <ratio>

#include "support/bind.h"
#include "support/main.h"

const bool reduced_num = bind(std::ratio<1, 2>::num); // links
const bool reduced_den = bind(std::ratio<1, 2>::den); // links
const bool unreduced_num = bind(std::ratio<6, -8>::num); // links
const bool unreduced_den = bind(std::ratio<6, -8>::den); // links
const bool kilo_num = bind(std::kilo::num); // links
const bool kilo_den = bind(std::kilo::den); // links
const bool sum_num = bind(std::ratio_add<std::ratio<1, 3>, std::ratio<1, 5>>::num); // links
const bool sum_den = bind(std::ratio_add<std::ratio<1, 3>, std::ratio<1, 5>>::den); // links
