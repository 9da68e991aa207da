// [ratio.arithmetic]/1: Dividing by zero is ill-formed, for generated dividends such as 0, 1 and -1.
// requirement: division-by-zero; sweep: partners, 25 cases; added: 1.1.0

#include <ratio>
