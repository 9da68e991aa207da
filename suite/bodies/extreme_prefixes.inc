// The prefixes of C++11 that need an intmax_t of more than 64 bits.

static_assert(std::yocto::den / 1000000000000000000 == 1000000, "yocto");
static_assert(std::zepto::den / 1000000000000000000 == 1000, "zepto");
static_assert(std::zetta::num / 1000000000000000000 == 1000, "zetta");
static_assert(std::yotta::num / 1000000000000000000 == 1000000, "yotta");
