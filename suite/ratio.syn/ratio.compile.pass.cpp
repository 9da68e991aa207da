// [ratio.syn]: ratio is a class template, and D defaults to 1.
// requirement: ratio-template

#include <cstdint>
#include <ratio>

#include "support/same.h"

struct yes {};
struct no {};

// Deduction fails unless the parameters have exactly these types.
template <template <std::intmax_t, std::intmax_t> class Template, std::intmax_t N, std::intmax_t D> yes is_specialization(const Template<N, D>&);

template <template <std::intmax_t...> class Template, class = Template<>> yes takes_no_arguments(int);
template <template <std::intmax_t...> class Template> no takes_no_arguments(...);

static_assert(same<std::ratio<5>, std::ratio<5, 1>>::value, "default_denominator");
static_assert(same<std::ratio<-5>, std::ratio<-5, 1>>::value, "default_denominator_negative");
static_assert(same<std::ratio<0>, std::ratio<0, 1>>::value, "default_denominator_zero");
static_assert(same<decltype(is_specialization<std::ratio>(std::ratio<2, 4>())), yes>::value, "class_template");
static_assert(same<decltype(is_specialization(std::ratio<2, 4>())), yes>::value, "parameter_types");
static_assert(same<decltype(takes_no_arguments<std::ratio>(0)), no>::value, "numerator_has_no_default");
