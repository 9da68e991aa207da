// [ratio.si]/1: A prefix whose constant does not fit is not declared.
// requirement: extreme-prefixes; needs: intmax-64

#include <ratio>

using control = std::exa; // control
using yocto = std::yocto; // ill-formed
using zepto = std::zepto; // ill-formed
using zetta = std::zetta; // ill-formed
using yotta = std::yotta; // ill-formed
