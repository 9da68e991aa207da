#ifndef SUPPORT_USES_RATIO_H
#define SUPPORT_USES_RATIO_H

// Instantiates each part of <ratio>. Whether the results are right is for other files to say.
namespace uses_ratio {
using sum = std::ratio_subtract<std::ratio_add<std::ratio<2, 4>, std::milli>, std::ratio<1, 3>>;
using product = std::ratio_divide<std::ratio_multiply<std::ratio<2, 4>, std::kilo>, std::ratio<1, 3>>;
static_assert(sizeof(std::ratio_not_equal<sum, product>) + sizeof(std::ratio_greater_equal<sum, product>) > 0, "");
} // namespace uses_ratio

#endif // SUPPORT_USES_RATIO_H
