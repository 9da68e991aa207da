// One use of each template, which shows that a build has it.

static_assert(std::ratio<2, 4>::den == 2, "ratio");

static_assert(std::ratio_add<std::ratio<6>, std::ratio<3>>::num == 9, "ratio_add");
static_assert(std::ratio_subtract<std::ratio<6>, std::ratio<3>>::num == 3, "ratio_subtract");
static_assert(std::ratio_multiply<std::ratio<6>, std::ratio<3>>::num == 18, "ratio_multiply");
static_assert(std::ratio_divide<std::ratio<6>, std::ratio<3>>::num == 2, "ratio_divide");

static_assert(!std::ratio_equal<std::ratio<1>, std::ratio<2>>::value, "ratio_equal");
static_assert(std::ratio_not_equal<std::ratio<1>, std::ratio<2>>::value, "ratio_not_equal");
static_assert(std::ratio_less<std::ratio<1>, std::ratio<2>>::value, "ratio_less");
static_assert(std::ratio_less_equal<std::ratio<1>, std::ratio<2>>::value, "ratio_less_equal");
static_assert(!std::ratio_greater<std::ratio<1>, std::ratio<2>>::value, "ratio_greater");
static_assert(!std::ratio_greater_equal<std::ratio<1>, std::ratio<2>>::value, "ratio_greater_equal");
