// [ratio.comparison]: Operands as written, beside each partner for which a library may have a shortcut.
// requirement: equality; sweep: partners

#include <ratio>

#include "support/answers.h"
