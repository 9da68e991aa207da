// [ratio.arithmetic]/1: Dividing each kind of partner by zero.
// requirement: division-by-zero; sweep: partners, 25 cases; added: 1.1.0

#include <ratio>
