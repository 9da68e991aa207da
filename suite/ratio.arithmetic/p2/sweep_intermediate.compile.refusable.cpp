// [ratio.arithmetic]/2: A generated result that fits only after it is reduced is exact or refused.
// requirement: intermediate-too-large; needs: intmax-64; sweep: values, 274 cases

#include <ratio>

#include "support/same.h"

// This file's cases are generated from tables of operands, so it holds only their preamble.
// Each must compile or be refused. For example:
//   static_assert(same<std::ratio_add<std::ratio<-4611686018425394171, 3>, std::ratio<-11962389, 18>>, std::ratio<-9223372036854775805, 6>>::value, "add_neg4611686018425394171over3_neg11962389over18");
//   static_assert(same<std::ratio_subtract<std::ratio<-8191755330177072184, 2752512>, std::ratio<8773401911805773304, 8781824>>, std::ratio<-5593025568159371, 1407>>::value, "subtract_neg8191755330177072184over2752512_8773401911805773304over8781824");
//   static_assert(same<std::ratio_divide<std::ratio<-334, 11684127>, std::ratio<10282637646104866, 39>>, std::ratio<-1, 9223372036854775807>>::value, "divide_neg334over11684127_10282637646104866over39");
// To print them all: scripts/ratio-conformance explain ratio.arithmetic/p2/sweep_intermediate
