// [ratio.arithmetic]/1: Operands as written, beside each partner for which a library may have a shortcut.
// requirement: arithmetic-result; sweep: partners

#include <ratio>

#include "support/same.h"
