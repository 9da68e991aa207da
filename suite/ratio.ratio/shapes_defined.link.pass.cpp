// [ratio.ratio]: num and den have definitions, even for values such as 0 and 1 that a library might treat specially.
// requirement: members-link; added: 1.1.0

#include <cstdint>
#include <ratio>

#include "support/bind.h"
#include "support/main.h"

constexpr std::intmax_t M = INTMAX_MAX;

const bool zero = bind(std::ratio<0, 1>::num) && bind(std::ratio<0, 1>::den); // links
const bool one = bind(std::ratio<1, 1>::num) && bind(std::ratio<1, 1>::den); // links
const bool minus_one = bind(std::ratio<-1, 1>::num) && bind(std::ratio<-1, 1>::den); // links
const bool integer = bind(std::ratio<5, 1>::num) && bind(std::ratio<5, 1>::den); // links
const bool negative_integer = bind(std::ratio<-5, 1>::num) && bind(std::ratio<-5, 1>::den); // links
const bool same_terms = bind(std::ratio<3, 3>::num) && bind(std::ratio<3, 3>::den); // links
const bool zero_over_other = bind(std::ratio<0, 7>::num) && bind(std::ratio<0, 7>::den); // links
const bool zero_over_negative = bind(std::ratio<0, -7>::num) && bind(std::ratio<0, -7>::den); // links
const bool reciprocal = bind(std::ratio<1, 7>::num) && bind(std::ratio<1, 7>::den); // links
const bool negative_reciprocal = bind(std::ratio<-1, 7>::num) && bind(std::ratio<-1, 7>::den); // links
const bool over_minus_one = bind(std::ratio<5, -1>::num) && bind(std::ratio<5, -1>::den); // links
const bool unreduced = bind(std::ratio<6, 4>::num) && bind(std::ratio<6, 4>::den); // links
const bool negative_terms = bind(std::ratio<-2, -3>::num) && bind(std::ratio<-2, -3>::den); // links
const bool max = bind(std::ratio<M, 1>::num) && bind(std::ratio<M, 1>::den); // links
const bool over_max = bind(std::ratio<1, M>::num) && bind(std::ratio<1, M>::den); // links
