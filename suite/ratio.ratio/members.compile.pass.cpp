// [ratio.ratio]: num and den are public static constexpr intmax_t.
// requirement: members

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(same<decltype(std::ratio<2, 4>::num), const std::intmax_t>::value, "num_type");
static_assert(same<decltype(std::ratio<0>::num), const std::intmax_t>::value, "num_type_of_zero");
static_assert(same<decltype(std::ratio<M, -1>::num), const std::intmax_t>::value, "num_type_at_the_limit");
static_assert(same<decltype(&std::ratio<2, 4>::num), const std::intmax_t*>::value, "num_is_a_static_data_member");
static_assert(*&std::ratio<2, 4>::num == 1, "num_is_readable_through_its_address");

static_assert(same<decltype(std::ratio<2, 4>::den), const std::intmax_t>::value, "den_type");
static_assert(same<decltype(std::ratio<0>::den), const std::intmax_t>::value, "den_type_of_zero");
static_assert(same<decltype(std::ratio<M, -1>::den), const std::intmax_t>::value, "den_type_at_the_limit");
static_assert(same<decltype(&std::ratio<2, 4>::den), const std::intmax_t*>::value, "den_is_a_static_data_member");
static_assert(*&std::ratio<2, 4>::den == 2, "den_is_readable_through_its_address");

static_assert(same<decltype(std::ratio<2, 4>()), std::ratio<2, 4>>::value, "default_constructible");
