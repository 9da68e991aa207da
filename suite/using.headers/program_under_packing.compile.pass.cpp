// [intro.compliance]: <ratio> leaves no packing of its own on, and no push or pop unmatched.
// requirement: program-layout; needs: standard-header unchanged optional; added: 1.4.0

#include <cstdint>
#include <type_traits>

// On some targets no ordinary type is aligned to more than 8, so a packing of 8 would not show.
struct alignas(32) wide {};

struct unpacked {
  wide member;
};

#pragma pack(push, 1)
#pragma pack(push, 2)
struct before {
  wide member;
};

#include <ratio>

struct after {
  wide member;
};

#pragma pack(pop)
struct popped {
  long long member;
};
#pragma pack(pop)

// A header may go back to the default packing, as some C libraries' headers do.
constexpr bool is_kept_or_reset = alignof(after) == alignof(before) || alignof(after) == alignof(unpacked);

static_assert(is_kept_or_reset && alignof(popped) == 1, "packing_stays");
