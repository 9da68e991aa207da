// [ratio.si]/1: quecto, ronto, ronna and quetta are not declared if their constants do not fit.
// requirement: newest-prefixes; needs: intmax-64

#include <ratio>

using control = std::exa; // control
using quecto = std::quecto; // ill-formed
using ronto = std::ronto; // ill-formed
using ronna = std::ronna; // ill-formed
using quetta = std::quetta; // ill-formed
