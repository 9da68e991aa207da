#ifndef SUPPORT_USES_RATIO_H
#define SUPPORT_USES_RATIO_H

// Each part of <ratio>, with a few results that a narrower or a floating type would get wrong.
namespace uses_ratio {
using sum = std::ratio_subtract<std::ratio_add<std::ratio<2, 4>, std::milli>, std::ratio<1, 3>>;
using product = std::ratio_divide<std::ratio_multiply<std::ratio<2, 4>, std::kilo>, std::ratio<1, 3>>;
static_assert(sum::num == 503 && sum::den == 3000 && product::num == 1500 && product::den == 1, "");
static_assert(std::ratio_not_equal<sum, product>::value && !std::ratio_greater_equal<sum, product>::value, "");

using large = std::ratio<9007199254740992>;
using larger = std::ratio_add<large, std::ratio<1>>;
static_assert(std::ratio_multiply<larger, std::ratio<-3>>::num == -27021597764222979, "");
static_assert(std::ratio_less<large, larger>::value && !std::ratio_equal<large, larger>::value, "");
} // namespace uses_ratio

#endif // SUPPORT_USES_RATIO_H
