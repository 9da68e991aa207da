// [ratio.comparison]/1: Operands as written, beside each partner for which a library may have a shortcut.
// requirement: ordering; sweep: partners

#include <ratio>

#include "support/answers.h"
