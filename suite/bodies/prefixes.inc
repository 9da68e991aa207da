// One use of each prefix that fits every intmax_t.

static_assert(std::atto::den == 1000000000000000000, "atto");
static_assert(std::femto::den == 1000000000000000, "femto");
static_assert(std::pico::den == 1000000000000, "pico");
static_assert(std::nano::den == 1000000000, "nano");
static_assert(std::micro::den == 1000000, "micro");
static_assert(std::milli::den == 1000, "milli");
static_assert(std::centi::den == 100, "centi");
static_assert(std::deci::den == 10, "deci");
static_assert(std::deca::num == 10, "deca");
static_assert(std::hecto::num == 100, "hecto");
static_assert(std::kilo::num == 1000, "kilo");
static_assert(std::mega::num == 1000000, "mega");
static_assert(std::giga::num == 1000000000, "giga");
static_assert(std::tera::num == 1000000000000, "tera");
static_assert(std::peta::num == 1000000000000000, "peta");
static_assert(std::exa::num == 1000000000000000000, "exa");
