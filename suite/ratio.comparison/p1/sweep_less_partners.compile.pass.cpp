// [ratio.comparison]/1: Operands as written, beside each partner for which a library may have a shortcut.
// requirement: ordering; sweep: partners, 370 cases; added: 1.1.0

#include <ratio>

#include "support/answers.h"
