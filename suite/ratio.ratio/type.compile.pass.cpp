// [ratio.ratio]: The member type names ratio<num, den>.
// requirement: member-type

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(same<std::ratio<1, 2>::type, std::ratio<1, 2>>::value, "reduced");
static_assert(same<std::ratio<2, 4>::type, std::ratio<1, 2>>::value, "unreduced");
static_assert(same<std::ratio<6, 3>::type, std::ratio<2, 1>>::value, "integer");
static_assert(same<std::ratio<-2, 4>::type, std::ratio<-1, 2>>::value, "negative_numerator");
static_assert(same<std::ratio<1, -2>::type, std::ratio<-1, 2>>::value, "negative_denominator");
static_assert(same<std::ratio<-2, -4>::type, std::ratio<1, 2>>::value, "both_negative");
static_assert(same<std::ratio<0, -7>::type, std::ratio<0, 1>>::value, "zero");
static_assert(same<std::ratio<M, M>::type, std::ratio<1, 1>>::value, "max_over_max");
static_assert(same<std::ratio<M, -1>::type, std::ratio<-M, 1>>::value, "max_over_minus_one");

static_assert(same<std::ratio<2, 4>::type::type, std::ratio<1, 2>>::value, "type_of_type");
static_assert(!same<std::ratio<2, 4>, std::ratio<1, 2>>::value, "unreduced_is_another_type");
static_assert(!same<std::ratio<1, -2>, std::ratio<-1, 2>>::value, "moved_sign_is_another_type");
