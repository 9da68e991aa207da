// [macro.names]: <ratio> works when any unreserved name in its own text is a program's macro.
// requirement: user-macros; needs: standard-header own-names; added: 1.1.0

// A line with NAME is repeated for each such name.
#define NAME 1729
#include <ratio>
enum { NAME_survives = sizeof(char[NAME == 1729 ? 1 : -1]) };

static_assert(sizeof(std::ratio<1, 2>) > 0, "as_macros");
