// [ratio.general]/1: ratio holds every rational number whose terms fit intmax_t exactly.
// requirement: exact-representation

#include <cstdint>
#include <ratio>

#include "support/has_terms.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(has_terms<std::ratio<M>, M, 1>::value, "max");
static_assert(has_terms<std::ratio<-M>, -M, 1>::value, "negative_max");
static_assert(has_terms<std::ratio<1, M>, 1, M>::value, "reciprocal_of_max");
static_assert(has_terms<std::ratio<-1, M>, -1, M>::value, "negative_reciprocal_of_max");
static_assert(has_terms<std::ratio<M, M - 1>, M, M - 1>::value, "just_above_one");
static_assert(has_terms<std::ratio<M - 1, M>, M - 1, M>::value, "just_below_one");
static_assert(has_terms<std::ratio<-M, M - 1>, -M, M - 1>::value, "just_below_minus_one");
static_assert(has_terms<std::ratio<M, 2>, M, 2>::value, "half_of_max");
static_assert(has_terms<std::ratio<65537, 65536>, 65537, 65536>::value, "past_16_bits");
static_assert(has_terms<std::ratio<2147483649, 2147483648>, 2147483649, 2147483648>::value, "past_31_bits");
static_assert(has_terms<std::ratio<4294967297, 4294967296>, 4294967297, 4294967296>::value, "past_32_bits");
static_assert(has_terms<std::ratio<9007199254740993, 9007199254740992>, 9007199254740993, 9007199254740992>::value, "past_a_double");
