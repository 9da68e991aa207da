// [ratio.comparison]: Operands as written, beside each partner for which a library may have a shortcut.
// requirement: equality; sweep: partners, 740 cases; added: 1.1.0

#include <ratio>

#include "support/answers.h"
