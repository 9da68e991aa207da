// [ratio.arithmetic]/1: Dividing each kind of partner by zero.
// requirement: division-by-zero; sweep: partners

#include <ratio>
