// [intro.compliance]: <ratio> makes no error of what a compiler would at most warn of.
// requirement: program-accepted; needs: standard-header unchanged; added: 1.2.0

#include <ratio>

constexpr long long wide = 1000;
constexpr double half = 0.5;
constexpr int narrowed(long long value) { return value; }
constexpr unsigned without_sign(int wide) { return wide; }
constexpr bool is_less(int a, unsigned b, int unused) { return a < b; }
[[deprecated]] constexpr int old() { return 1; }

static_assert(is_less(old(), 2, 0), "comparisons_and_unused_or_old_names");
static_assert(narrowed((long)wide) == 1000 && without_sign(1) == 1 && half == 1 / 2.0, "conversions");
