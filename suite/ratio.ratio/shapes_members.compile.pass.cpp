// [ratio.ratio]: num and den are intmax_t constants, even for special values such as 0 and 1.
// requirement: members; added: 1.1.0

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(same<decltype(std::ratio<0, 1>::num), const std::intmax_t>::value, "zero_num_type");
static_assert(same<decltype(std::ratio<0, 1>::den), const std::intmax_t>::value, "zero_den_type");
static_assert(*&std::ratio<0, 1>::num == 0 && *&std::ratio<0, 1>::den == 1, "zero_addresses");

static_assert(same<decltype(std::ratio<1, 1>::num), const std::intmax_t>::value, "one_num_type");
static_assert(same<decltype(std::ratio<1, 1>::den), const std::intmax_t>::value, "one_den_type");
static_assert(*&std::ratio<1, 1>::num == 1 && *&std::ratio<1, 1>::den == 1, "one_addresses");

static_assert(same<decltype(std::ratio<-1, 1>::num), const std::intmax_t>::value, "minus_one_num_type");
static_assert(same<decltype(std::ratio<-1, 1>::den), const std::intmax_t>::value, "minus_one_den_type");
static_assert(*&std::ratio<-1, 1>::num == -1 && *&std::ratio<-1, 1>::den == 1, "minus_one_addresses");

static_assert(same<decltype(std::ratio<5, 1>::num), const std::intmax_t>::value, "integer_num_type");
static_assert(same<decltype(std::ratio<5, 1>::den), const std::intmax_t>::value, "integer_den_type");
static_assert(*&std::ratio<5, 1>::num == 5 && *&std::ratio<5, 1>::den == 1, "integer_addresses");

static_assert(same<decltype(std::ratio<-5, 1>::num), const std::intmax_t>::value, "negative_integer_num_type");
static_assert(same<decltype(std::ratio<-5, 1>::den), const std::intmax_t>::value, "negative_integer_den_type");
static_assert(*&std::ratio<-5, 1>::num == -5 && *&std::ratio<-5, 1>::den == 1, "negative_integer_addresses");

static_assert(same<decltype(std::ratio<3, 3>::num), const std::intmax_t>::value, "same_terms_num_type");
static_assert(same<decltype(std::ratio<3, 3>::den), const std::intmax_t>::value, "same_terms_den_type");
static_assert(*&std::ratio<3, 3>::num == 1 && *&std::ratio<3, 3>::den == 1, "same_terms_addresses");

static_assert(same<decltype(std::ratio<0, 7>::num), const std::intmax_t>::value, "zero_over_other_num_type");
static_assert(same<decltype(std::ratio<0, 7>::den), const std::intmax_t>::value, "zero_over_other_den_type");
static_assert(*&std::ratio<0, 7>::num == 0 && *&std::ratio<0, 7>::den == 1, "zero_over_other_addresses");

static_assert(same<decltype(std::ratio<0, -7>::num), const std::intmax_t>::value, "zero_over_negative_num_type");
static_assert(same<decltype(std::ratio<0, -7>::den), const std::intmax_t>::value, "zero_over_negative_den_type");
static_assert(*&std::ratio<0, -7>::num == 0 && *&std::ratio<0, -7>::den == 1, "zero_over_negative_addresses");

static_assert(same<decltype(std::ratio<1, 7>::num), const std::intmax_t>::value, "reciprocal_num_type");
static_assert(same<decltype(std::ratio<1, 7>::den), const std::intmax_t>::value, "reciprocal_den_type");
static_assert(*&std::ratio<1, 7>::num == 1 && *&std::ratio<1, 7>::den == 7, "reciprocal_addresses");

static_assert(same<decltype(std::ratio<-1, 7>::num), const std::intmax_t>::value, "negative_reciprocal_num_type");
static_assert(same<decltype(std::ratio<-1, 7>::den), const std::intmax_t>::value, "negative_reciprocal_den_type");
static_assert(*&std::ratio<-1, 7>::num == -1 && *&std::ratio<-1, 7>::den == 7, "negative_reciprocal_addresses");

static_assert(same<decltype(std::ratio<5, -1>::num), const std::intmax_t>::value, "over_minus_one_num_type");
static_assert(same<decltype(std::ratio<5, -1>::den), const std::intmax_t>::value, "over_minus_one_den_type");
static_assert(*&std::ratio<5, -1>::num == -5 && *&std::ratio<5, -1>::den == 1, "over_minus_one_addresses");

static_assert(same<decltype(std::ratio<6, 4>::num), const std::intmax_t>::value, "unreduced_num_type");
static_assert(same<decltype(std::ratio<6, 4>::den), const std::intmax_t>::value, "unreduced_den_type");
static_assert(*&std::ratio<6, 4>::num == 3 && *&std::ratio<6, 4>::den == 2, "unreduced_addresses");

static_assert(same<decltype(std::ratio<-2, -3>::num), const std::intmax_t>::value, "negative_terms_num_type");
static_assert(same<decltype(std::ratio<-2, -3>::den), const std::intmax_t>::value, "negative_terms_den_type");
static_assert(*&std::ratio<-2, -3>::num == 2 && *&std::ratio<-2, -3>::den == 3, "negative_terms_addresses");

static_assert(same<decltype(std::ratio<M, 1>::num), const std::intmax_t>::value, "max_num_type");
static_assert(same<decltype(std::ratio<M, 1>::den), const std::intmax_t>::value, "max_den_type");
static_assert(*&std::ratio<M, 1>::num == M && *&std::ratio<M, 1>::den == 1, "max_addresses");

static_assert(same<decltype(std::ratio<1, M>::num), const std::intmax_t>::value, "over_max_num_type");
static_assert(same<decltype(std::ratio<1, M>::den), const std::intmax_t>::value, "over_max_den_type");
static_assert(*&std::ratio<1, M>::num == 1 && *&std::ratio<1, M>::den == M, "over_max_addresses");
