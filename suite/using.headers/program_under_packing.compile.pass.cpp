// [intro.compliance]: <ratio> leaves the packing that a program has chosen as it was.
// requirement: program-layout; needs: standard-header unchanged optional; added: 1.4.0

#include <cstdint>
#include <type_traits>

// On some targets no type is aligned to more than 8, so a packing of 8 shows only in this way.
#pragma pack(push, 2)
#include <ratio>

struct after {
  char small;
  long long large;
};
#pragma pack(pop)

static_assert(alignof(after) == 2, "packing_stays");
