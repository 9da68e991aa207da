// [functions.within.classes]: A ratio can be constructed, copied and assigned, as if its members were implicit.
// requirement: usable-objects; added: 1.1.0

#include <cstdint>
#include <ratio>

#include "support/objects.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(is_literal<std::ratio<0, 1>>({}), "zero_is_literal");
static_assert(is_literal<std::ratio<1, 1>>({}), "one_is_literal");
static_assert(is_literal<std::ratio<-1, 1>>({}), "minus_one_is_literal");
static_assert(is_literal<std::ratio<5, 1>>({}), "integer_is_literal");
static_assert(is_literal<std::ratio<-5, 1>>({}), "negative_integer_is_literal");
static_assert(is_literal<std::ratio<3, 3>>({}), "same_terms_is_literal");
static_assert(is_literal<std::ratio<0, 7>>({}), "zero_over_other_is_literal");
static_assert(is_literal<std::ratio<0, -7>>({}), "zero_over_negative_is_literal");
static_assert(is_literal<std::ratio<1, 7>>({}), "reciprocal_is_literal");
static_assert(is_literal<std::ratio<-1, 7>>({}), "negative_reciprocal_is_literal");
static_assert(is_literal<std::ratio<5, -1>>({}), "over_minus_one_is_literal");
static_assert(is_literal<std::ratio<6, 4>>({}), "unreduced_is_literal");
static_assert(is_literal<std::ratio<-2, -3>>({}), "negative_terms_is_literal");
static_assert(is_literal<std::ratio<M, 1>>({}), "max_is_literal");
static_assert(is_literal<std::ratio<1, M>>({}), "over_max_is_literal");

static_assert(assigns<std::ratio<0, 1>>::value, "zero_assigns");
static_assert(assigns<std::ratio<1, 1>>::value, "one_assigns");
static_assert(assigns<std::ratio<-1, 1>>::value, "minus_one_assigns");
static_assert(assigns<std::ratio<5, 1>>::value, "integer_assigns");
static_assert(assigns<std::ratio<-5, 1>>::value, "negative_integer_assigns");
static_assert(assigns<std::ratio<3, 3>>::value, "same_terms_assigns");
static_assert(assigns<std::ratio<0, 7>>::value, "zero_over_other_assigns");
static_assert(assigns<std::ratio<0, -7>>::value, "zero_over_negative_assigns");
static_assert(assigns<std::ratio<1, 7>>::value, "reciprocal_assigns");
static_assert(assigns<std::ratio<-1, 7>>::value, "negative_reciprocal_assigns");
static_assert(assigns<std::ratio<5, -1>>::value, "over_minus_one_assigns");
static_assert(assigns<std::ratio<6, 4>>::value, "unreduced_assigns");
static_assert(assigns<std::ratio<-2, -3>>::value, "negative_terms_assigns");
static_assert(assigns<std::ratio<M, 1>>::value, "max_assigns");
static_assert(assigns<std::ratio<1, M>>::value, "over_max_assigns");
