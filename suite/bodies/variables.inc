// One use of each _v form, which shows that a build has it.

static_assert(!std::ratio_equal_v<std::ratio<1>, std::ratio<2>>, "ratio_equal_v");
static_assert(std::ratio_not_equal_v<std::ratio<1>, std::ratio<2>>, "ratio_not_equal_v");
static_assert(std::ratio_less_v<std::ratio<1>, std::ratio<2>>, "ratio_less_v");
static_assert(std::ratio_less_equal_v<std::ratio<1>, std::ratio<2>>, "ratio_less_equal_v");
static_assert(!std::ratio_greater_v<std::ratio<1>, std::ratio<2>>, "ratio_greater_v");
static_assert(!std::ratio_greater_equal_v<std::ratio<1>, std::ratio<2>>, "ratio_greater_equal_v");
