// The prefixes of C++26, which need an intmax_t of more than 64 bits.

static_assert(std::quecto::den / 1000000000000000000 == 1000000000000, "quecto");
static_assert(std::ronto::den / 1000000000000000000 == 1000000000, "ronto");
static_assert(std::ronna::num / 1000000000000000000 == 1000000000, "ronna");
static_assert(std::quetta::num / 1000000000000000000 == 1000000000000, "quetta");
