// [ratio.syn]: <ratio> declares no unreserved name as a macro or in the global namespace.
// requirement: namespace-std; needs: standard-header own-names; added: 1.1.0

#include <ratio>

// A line with NAME is repeated for each name in the text of <ratio>.
// clang-format off
template <char, char, char> struct NAME { NAME(int, int, int, int, int); };
enum { NAME_is_ours = sizeof(NAME<1, 2, 3>) };
// clang-format on

static_assert(sizeof(std::ratio<1, 2>) > 0, "as_declarations");
