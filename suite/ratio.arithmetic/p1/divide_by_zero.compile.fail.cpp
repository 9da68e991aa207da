// [ratio.arithmetic]/1: Dividing by zero is ill-formed.
// requirement: division-by-zero

#include <ratio>

using control = std::ratio_divide<std::ratio<0>, std::ratio<1>>; // control
using one = std::ratio_divide<std::ratio<1>, std::ratio<0>>; // ill-formed
using negative = std::ratio_divide<std::ratio<-1, 2>, std::ratio<0>>; // ill-formed
using zero = std::ratio_divide<std::ratio<0>, std::ratio<0>>; // ill-formed
using unreduced_zero = std::ratio_divide<std::ratio<2, 3>, std::ratio<0, -5>>; // ill-formed
