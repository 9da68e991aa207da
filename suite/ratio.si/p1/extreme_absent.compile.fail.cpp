// [ratio.si]/1: yocto, zepto, zetta and yotta are not declared if their constants do not fit.
// requirement: extreme-prefixes; needs: intmax-64

#include <ratio>

using control = std::exa; // control
using yocto = std::yocto; // ill-formed
using zepto = std::zepto; // ill-formed
using zetta = std::zetta; // ill-formed
using yotta = std::yotta; // ill-formed
