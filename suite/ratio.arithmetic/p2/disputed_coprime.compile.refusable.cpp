// [ratio.arithmetic]/2: A sum of coprime numerators in which only a product overflows is exact or refused.
// requirement: product-too-large; needs: intmax-64

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

using add_control = std::ratio_add<std::ratio<M>, std::ratio<0>>; // control
static_assert(same<std::ratio_add<std::ratio<4611686018427387905, 2>, std::ratio<-6917529027641081857, 3>>, std::ratio<1, 6>>::value, "add_to_one_sixth");

using subtract_control = std::ratio_subtract<std::ratio<M>, std::ratio<0>>; // control
static_assert(same<std::ratio_subtract<std::ratio<4611686018427387905, 2>, std::ratio<6917529027641081857, 3>>, std::ratio<1, 6>>::value, "subtract_to_one_sixth");
