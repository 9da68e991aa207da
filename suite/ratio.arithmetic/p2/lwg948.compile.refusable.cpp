// [ratio.arithmetic]/2: The product in LWG 948 is exact or refused.
// requirement: intermediate-too-large; needs: intmax-64

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

using control = std::ratio_multiply<std::ratio<M, M - 15>, std::ratio<1>>; // control
static_assert(same<std::ratio_multiply<std::ratio<M, M - 15>, std::ratio<8, 7>>, std::ratio<M / 7, (M - 15) / 8>>::value, "cancels_crosswise");
