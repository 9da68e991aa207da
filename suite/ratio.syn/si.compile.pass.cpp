// [ratio.syn]: Each SI typedef is the specialization of ratio that the synopsis gives.
// requirement: si-typedefs

#include <ratio>

#include "support/same.h"

static_assert(same<std::atto, std::ratio<1, 1000000000000000000>>::value, "atto");
static_assert(same<std::femto, std::ratio<1, 1000000000000000>>::value, "femto");
static_assert(same<std::pico, std::ratio<1, 1000000000000>>::value, "pico");
static_assert(same<std::nano, std::ratio<1, 1000000000>>::value, "nano");
static_assert(same<std::micro, std::ratio<1, 1000000>>::value, "micro");
static_assert(same<std::milli, std::ratio<1, 1000>>::value, "milli");
static_assert(same<std::centi, std::ratio<1, 100>>::value, "centi");
static_assert(same<std::deci, std::ratio<1, 10>>::value, "deci");
static_assert(same<std::deca, std::ratio<10, 1>>::value, "deca");
static_assert(same<std::hecto, std::ratio<100, 1>>::value, "hecto");
static_assert(same<std::kilo, std::ratio<1000, 1>>::value, "kilo");
static_assert(same<std::mega, std::ratio<1000000, 1>>::value, "mega");
static_assert(same<std::giga, std::ratio<1000000000, 1>>::value, "giga");
static_assert(same<std::tera, std::ratio<1000000000000, 1>>::value, "tera");
static_assert(same<std::peta, std::ratio<1000000000000000, 1>>::value, "peta");
static_assert(same<std::exa, std::ratio<1000000000000000000, 1>>::value, "exa");
