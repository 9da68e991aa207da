// [ratio.ratio]: type is the reduced ratio, even for values such as 0 and 1 that a library might treat specially.
// requirement: member-type; added: 1.1.0

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(same<std::ratio<0, 1>::type, std::ratio<0, 1>>::value, "zero");
static_assert(same<std::ratio<1, 1>::type, std::ratio<1, 1>>::value, "one");
static_assert(same<std::ratio<-1, 1>::type, std::ratio<-1, 1>>::value, "minus_one");
static_assert(same<std::ratio<5, 1>::type, std::ratio<5, 1>>::value, "integer");
static_assert(same<std::ratio<-5, 1>::type, std::ratio<-5, 1>>::value, "negative_integer");
static_assert(same<std::ratio<3, 3>::type, std::ratio<1, 1>>::value, "same_terms");
static_assert(same<std::ratio<0, 7>::type, std::ratio<0, 1>>::value, "zero_over_other");
static_assert(same<std::ratio<0, -7>::type, std::ratio<0, 1>>::value, "zero_over_negative");
static_assert(same<std::ratio<1, 7>::type, std::ratio<1, 7>>::value, "reciprocal");
static_assert(same<std::ratio<-1, 7>::type, std::ratio<-1, 7>>::value, "negative_reciprocal");
static_assert(same<std::ratio<5, -1>::type, std::ratio<-5, 1>>::value, "over_minus_one");
static_assert(same<std::ratio<6, 4>::type, std::ratio<3, 2>>::value, "unreduced");
static_assert(same<std::ratio<-2, -3>::type, std::ratio<2, 3>>::value, "negative_terms");
static_assert(same<std::ratio<M, 1>::type, std::ratio<M, 1>>::value, "max");
static_assert(same<std::ratio<1, M>::type, std::ratio<1, M>>::value, "over_max");
