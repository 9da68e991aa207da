// [using.headers]: A few generated ill-formed programs are ill-formed when NDEBUG is defined too.
// requirement: ndebug; needs: intmax-64; sweep: rejections, 12 cases; added: 1.1.0

#undef NDEBUG
#define NDEBUG

#include <cstdint>
#include <ratio>

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must be rejected. For example:
//   using add_numerator = std::ratio_add<std::ratio<9223372036854775807, 1>, std::ratio<1, 1>>;
//   using divide_numerator = std::ratio_divide<std::ratio<9223372036854775807, 1>, std::ratio<1, 11>>;
//   constexpr auto reduce_zero_denominator = sizeof(std::ratio<2, 0>);
// To print them all: scripts/ratio-conformance explain using.headers/ndebug_rejects
