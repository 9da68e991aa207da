// [intro.compliance]: <ratio> does not leave a packing of 4 bytes or more switched on.
// requirement: program-layout; needs: standard-header unchanged; added: 1.2.0

#include <cstdint>
#include <type_traits>

struct before {
  char small;
  long double large;
};

#include <ratio>

struct after {
  char small;
  long double large;
};

// A tighter packing is left to program_layout, which is where users' lists record it.
static_assert(alignof(after) == alignof(before) || alignof(after) < 4, "own_packing");
