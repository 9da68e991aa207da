// [using.headers]: <ratio> keeps the packing that a program has chosen.
// requirement: program-unchanged; needs: standard-header unchanged; added: 1.2.0

#include <cstdint>
#include <type_traits>

#pragma pack(push, 2)
#include <ratio>
struct packed {
  char small;
  long long large;
};
#pragma pack(pop)

static_assert(alignof(packed) <= 2, "own_packing");
