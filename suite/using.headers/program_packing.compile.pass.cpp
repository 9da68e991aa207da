// [using.headers]: After <ratio>, a program can switch packing on, and back off to what it had.
// requirement: program-unchanged; needs: standard-header unchanged; added: 1.2.0

#include <cstdint>
#include <type_traits>

#include <ratio>

struct before {
  char small;
  long long large;
};

#pragma pack(push, 2)
struct packed {
  char small;
  long long large;
};
#pragma pack(pop)

struct after {
  char small;
  long long large;
};

static_assert(alignof(packed) <= 2 && alignof(after) == alignof(before), "own_packing");
