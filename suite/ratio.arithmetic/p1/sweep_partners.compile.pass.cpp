// [ratio.arithmetic]/1: Operands as written, beside each partner for which a library may have a shortcut.
// requirement: arithmetic-result; sweep: partners, 715 cases; added: 1.1.0

#include <ratio>

#include "support/same.h"
