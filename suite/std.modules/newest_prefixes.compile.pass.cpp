// [std.modules]: The module std exports a prefix whose constant fits.
// requirement: std-module; needs: c++26 standard-header intmax-128 std-module; added: 1.1.0

import std;

static_assert(std::quecto::den / 1000000000000000000 == 1000000000000, "quecto");
static_assert(std::ronto::den / 1000000000000000000 == 1000000000, "ronto");
static_assert(std::ronna::num / 1000000000000000000 == 1000000000, "ronna");
static_assert(std::quetta::num / 1000000000000000000 == 1000000000000, "quetta");
