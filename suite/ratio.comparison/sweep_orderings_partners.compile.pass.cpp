// [ratio.comparison]: Operands as written, beside each partner for which a library may have a shortcut.
// requirement: derived-orderings; sweep: partners, 1110 cases; added: 1.1.0

#include <ratio>

#include "support/answers.h"
