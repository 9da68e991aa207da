// [intro.compliance]: <ratio> leaves no diagnostic switched off.
// requirement: program-diagnosed; needs: standard-header unchanged; added: 1.2.0

#include <ratio>

using signed_char = signed char;

constexpr auto control = sizeof(signed_char{100}); // control
constexpr auto narrowing = sizeof(signed_char{1000}); // ill-formed
