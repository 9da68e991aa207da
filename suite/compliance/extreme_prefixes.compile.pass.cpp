// [compliance]: A freestanding implementation has a prefix whose constant fits.
// requirement: freestanding; needs: standard-header intmax-128 freestanding; added: 1.1.0

#include <ratio>

static_assert(std::yocto::den / 1000000000000000000 == 1000000, "yocto");
static_assert(std::zepto::den / 1000000000000000000 == 1000, "zepto");
static_assert(std::zetta::num / 1000000000000000000 == 1000, "zetta");
static_assert(std::yotta::num / 1000000000000000000 == 1000000, "yotta");
