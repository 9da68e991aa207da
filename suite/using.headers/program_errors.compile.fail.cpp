// [using.headers]: <ratio> leaves no diagnostic switched off.
// requirement: program-unchanged; needs: standard-header unchanged; added: 1.2.0

#include <ratio>

using signed_char = signed char;

constexpr auto control = sizeof(signed_char{100}); // control
constexpr auto narrowing = sizeof(signed_char{1000}); // ill-formed
