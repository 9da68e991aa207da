// [intro.compliance]: After <ratio>, a class is laid out as before.
// requirement: program-layout; needs: standard-header unchanged; added: 1.2.0

struct before {
  char small;
  long double large;
  long long last;
};

#include <ratio>

struct after {
  char small;
  long double large;
  long long last;
};

static_assert(sizeof(after) == sizeof(before) && alignof(after) == alignof(before), "layout");
