// [std.modules]: The module exports the names of <ratio> in std alone, so a program may declare its own.
// requirement: std-module; needs: standard-header many-names std-module; added: 1.2.0

import std;

enum { ratio,
       ratio_add,
       ratio_subtract,
       ratio_multiply,
       ratio_divide,
       ratio_equal,
       ratio_not_equal,
       ratio_less,
       ratio_less_equal,
       ratio_greater,
       ratio_greater_equal,
       ratio_equal_v,
       ratio_not_equal_v,
       ratio_less_v,
       ratio_less_equal_v,
       ratio_greater_v,
       ratio_greater_equal_v,
       atto,
       femto,
       pico,
       nano,
       micro,
       milli,
       centi,
       deci,
       deca,
       hecto,
       kilo,
       mega,
       giga,
       tera,
       peta,
       exa };

static_assert(ratio + ratio_add + ratio_subtract + ratio_multiply + ratio_divide + ratio_equal + ratio_not_equal + ratio_less + ratio_less_equal + ratio_greater + ratio_greater_equal + ratio_equal_v + ratio_not_equal_v + ratio_less_v + ratio_less_equal_v + ratio_greater_v + ratio_greater_equal_v + atto + femto + pico + nano + micro + milli + centi + deci + deca + hecto + kilo + mega + giga + tera + peta + exa > 0, "own_declarations");
