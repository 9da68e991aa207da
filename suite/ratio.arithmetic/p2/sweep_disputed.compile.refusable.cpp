// [ratio.arithmetic]/2: A generated sum in which only a product inside the numerator overflows is exact or refused.
// requirement: product-too-large; needs: intmax-64; sweep: values, 32 cases

#include <ratio>

#include "support/same.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile or be refused. For example:
//   static_assert(same<std::ratio_add<std::ratio<68067938925, 30173173>, std::ratio<-23950241, 135513060>>, std::ratio<9223372036854775807, 4088859003139380>>::value, "add_68067938925over30173173_neg23950241over135513060");
//   static_assert(same<std::ratio_subtract<std::ratio<-3065859819558331544, 857737182192>, std::ratio<-4081283039882246, 1141822660>>, std::ratio<378641, 268042869435>>::value, "subtract_neg3065859819558331544over857737182192_neg4081283039882246over1141822660");
//   static_assert(same<std::ratio_subtract<std::ratio<6032547578167, 728>, std::ratio<1050658208097496535, 126792068>>, std::ratio<139407848113, 1775088952>>::value, "subtract_6032547578167over728_1050658208097496535over126792068");
// To print them all: scripts/ratio-conformance explain ratio.arithmetic/p2/sweep_disputed
