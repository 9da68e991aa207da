// [ratio.arithmetic]/2: A generated result is ill-formed if a term of it does not fit.
// requirement: result-too-large; needs: intmax-64; sweep: values, 46 cases

#include <ratio>

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must be rejected. For example:
//   using add_neg6148914691236517207over1_neg1over3 = std::ratio_add<std::ratio<-6148914691236517207, 1>, std::ratio<-1, 3>>;
//   using divide_3074457345618258603over1_1over3 = std::ratio_divide<std::ratio<3074457345618258603, 1>, std::ratio<1, 3>>;
//   using multiply_4294967297over1_4294967299over1 = std::ratio_multiply<std::ratio<4294967297, 1>, std::ratio<4294967299, 1>>;
// To print them all: scripts/ratio-conformance explain ratio.arithmetic/p2/sweep_too_large
