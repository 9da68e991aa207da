// [ratio.syn]: <ratio> declares its names only in std, so a program may use them globally.
// requirement: namespace-std; needs: standard-header many-names

#include <ratio>

enum {
  ratio,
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
  exa,
};

// Nor may the header keep its helpers here.
enum { detail,
       gcd,
       impl,
       is_ratio,
       lcm,
       ratio_detail,
       sign };

static_assert(ratio + ratio_add + ratio_subtract + ratio_multiply + ratio_divide + ratio_equal + ratio_not_equal + ratio_less + ratio_less_equal + ratio_greater + ratio_greater_equal > 0, "templates");
static_assert(atto + femto + pico + nano + micro + milli + centi + deci + deca + hecto + kilo + mega + giga + tera + peta + exa > 0, "typedefs");
static_assert(detail + gcd + impl + is_ratio + lcm + ratio_detail + sign > 0, "helpers");
