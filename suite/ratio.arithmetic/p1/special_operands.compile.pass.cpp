// [ratio.arithmetic]/1: Arithmetic is exact for operands that a library might treat specially, such as 0, 1 and 2**32.
// requirement: arithmetic-result; added: 1.2.0

#include <ratio>

#include "support/same.h"

// A shortcut must still reduce the other operand, and move its sign.
static_assert(same<std::ratio_add<std::ratio<0>, std::ratio<10, -4>>, std::ratio<-5, 2>>::value, "add_first_is_zero");
static_assert(same<std::ratio_add<std::ratio<10, -4>, std::ratio<0>>, std::ratio<-5, 2>>::value, "add_second_is_zero");
static_assert(same<std::ratio_add<std::ratio<1>, std::ratio<10, -4>>, std::ratio<-3, 2>>::value, "add_first_is_one");
static_assert(same<std::ratio_add<std::ratio<10, -4>, std::ratio<1>>, std::ratio<-3, 2>>::value, "add_second_is_one");
static_assert(same<std::ratio_add<std::ratio<-1>, std::ratio<10, -4>>, std::ratio<-7, 2>>::value, "add_first_is_minus_one");
static_assert(same<std::ratio_add<std::ratio<10, -4>, std::ratio<-1>>, std::ratio<-7, 2>>::value, "add_second_is_minus_one");
static_assert(same<std::ratio_add<std::ratio<6>, std::ratio<10, -4>>, std::ratio<7, 2>>::value, "add_first_is_integer");
static_assert(same<std::ratio_add<std::ratio<30, -8>, std::ratio<6>>, std::ratio<9, 4>>::value, "add_second_is_integer");
static_assert(same<std::ratio_add<std::ratio<-6>, std::ratio<-4>>, std::ratio<-10, 1>>::value, "add_integers");
static_assert(same<std::ratio_add<std::ratio<6, -8>, std::ratio<6, -8>>, std::ratio<-3, 2>>::value, "add_same_type");
static_assert(same<std::ratio_add<std::ratio<2, -12>, std::ratio<-8, -12>>, std::ratio<1, 2>>::value, "add_same_d");
static_assert(same<std::ratio_add<std::ratio<-6, 4>, std::ratio<-6, -10>>, std::ratio<-9, 10>>::value, "add_same_n");
static_assert(same<std::ratio_add<std::ratio<3, -3>, std::ratio<4, 6>>, std::ratio<-1, 3>>::value, "add_first_reduces_to_minus_one");
static_assert(same<std::ratio_add<std::ratio<4, 6>, std::ratio<-5, 5>>, std::ratio<-1, 3>>::value, "add_second_reduces_to_minus_one");

static_assert(same<std::ratio_subtract<std::ratio<0>, std::ratio<10, -4>>, std::ratio<5, 2>>::value, "subtract_first_is_zero");
static_assert(same<std::ratio_subtract<std::ratio<10, -4>, std::ratio<0>>, std::ratio<-5, 2>>::value, "subtract_second_is_zero");
static_assert(same<std::ratio_subtract<std::ratio<1>, std::ratio<10, -4>>, std::ratio<7, 2>>::value, "subtract_first_is_one");
static_assert(same<std::ratio_subtract<std::ratio<10, -4>, std::ratio<1>>, std::ratio<-7, 2>>::value, "subtract_second_is_one");
static_assert(same<std::ratio_subtract<std::ratio<-1>, std::ratio<10, -4>>, std::ratio<3, 2>>::value, "subtract_first_is_minus_one");
static_assert(same<std::ratio_subtract<std::ratio<10, -4>, std::ratio<-1>>, std::ratio<-3, 2>>::value, "subtract_second_is_minus_one");
static_assert(same<std::ratio_subtract<std::ratio<6>, std::ratio<10, -4>>, std::ratio<17, 2>>::value, "subtract_first_is_integer");
static_assert(same<std::ratio_subtract<std::ratio<30, -8>, std::ratio<6>>, std::ratio<-39, 4>>::value, "subtract_second_is_integer");
static_assert(same<std::ratio_subtract<std::ratio<-6>, std::ratio<-4>>, std::ratio<-2, 1>>::value, "subtract_integers");
static_assert(same<std::ratio_subtract<std::ratio<6, -8>, std::ratio<6, -8>>, std::ratio<0, 1>>::value, "subtract_same_type");
static_assert(same<std::ratio_subtract<std::ratio<2, -12>, std::ratio<-8, -12>>, std::ratio<-5, 6>>::value, "subtract_same_d");
static_assert(same<std::ratio_subtract<std::ratio<-6, 4>, std::ratio<-6, -10>>, std::ratio<-21, 10>>::value, "subtract_same_n");
static_assert(same<std::ratio_subtract<std::ratio<3, -3>, std::ratio<4, 6>>, std::ratio<-5, 3>>::value, "subtract_first_reduces_to_minus_one");
static_assert(same<std::ratio_subtract<std::ratio<4, 6>, std::ratio<-5, 5>>, std::ratio<5, 3>>::value, "subtract_second_reduces_to_minus_one");

static_assert(same<std::ratio_multiply<std::ratio<0>, std::ratio<10, -4>>, std::ratio<0, 1>>::value, "multiply_first_is_zero");
static_assert(same<std::ratio_multiply<std::ratio<10, -4>, std::ratio<0>>, std::ratio<0, 1>>::value, "multiply_second_is_zero");
static_assert(same<std::ratio_multiply<std::ratio<1>, std::ratio<10, -4>>, std::ratio<-5, 2>>::value, "multiply_first_is_one");
static_assert(same<std::ratio_multiply<std::ratio<10, -4>, std::ratio<1>>, std::ratio<-5, 2>>::value, "multiply_second_is_one");
static_assert(same<std::ratio_multiply<std::ratio<-1>, std::ratio<10, -4>>, std::ratio<5, 2>>::value, "multiply_first_is_minus_one");
static_assert(same<std::ratio_multiply<std::ratio<10, -4>, std::ratio<-1>>, std::ratio<5, 2>>::value, "multiply_second_is_minus_one");
static_assert(same<std::ratio_multiply<std::ratio<6>, std::ratio<10, -4>>, std::ratio<-15, 1>>::value, "multiply_first_is_integer");
static_assert(same<std::ratio_multiply<std::ratio<30, -8>, std::ratio<6>>, std::ratio<-45, 2>>::value, "multiply_second_is_integer");
static_assert(same<std::ratio_multiply<std::ratio<-6>, std::ratio<-4>>, std::ratio<24, 1>>::value, "multiply_integers");
static_assert(same<std::ratio_multiply<std::ratio<6, -8>, std::ratio<6, -8>>, std::ratio<9, 16>>::value, "multiply_same_type");
static_assert(same<std::ratio_multiply<std::ratio<2, -12>, std::ratio<-8, -12>>, std::ratio<-1, 9>>::value, "multiply_same_d");
static_assert(same<std::ratio_multiply<std::ratio<-6, 4>, std::ratio<-6, -10>>, std::ratio<-9, 10>>::value, "multiply_same_n");
static_assert(same<std::ratio_multiply<std::ratio<3, -3>, std::ratio<4, 6>>, std::ratio<-2, 3>>::value, "multiply_first_reduces_to_minus_one");
static_assert(same<std::ratio_multiply<std::ratio<4, 6>, std::ratio<-5, 5>>, std::ratio<-2, 3>>::value, "multiply_second_reduces_to_minus_one");

static_assert(same<std::ratio_divide<std::ratio<0>, std::ratio<10, -4>>, std::ratio<0, 1>>::value, "divide_first_is_zero");
static_assert(same<std::ratio_divide<std::ratio<1>, std::ratio<10, -4>>, std::ratio<-2, 5>>::value, "divide_first_is_one");
static_assert(same<std::ratio_divide<std::ratio<10, -4>, std::ratio<1>>, std::ratio<-5, 2>>::value, "divide_second_is_one");
static_assert(same<std::ratio_divide<std::ratio<-1>, std::ratio<10, -4>>, std::ratio<2, 5>>::value, "divide_first_is_minus_one");
static_assert(same<std::ratio_divide<std::ratio<10, -4>, std::ratio<-1>>, std::ratio<5, 2>>::value, "divide_second_is_minus_one");
static_assert(same<std::ratio_divide<std::ratio<6>, std::ratio<10, -4>>, std::ratio<-12, 5>>::value, "divide_first_is_integer");
static_assert(same<std::ratio_divide<std::ratio<30, -8>, std::ratio<6>>, std::ratio<-5, 8>>::value, "divide_second_is_integer");
static_assert(same<std::ratio_divide<std::ratio<-6>, std::ratio<-4>>, std::ratio<3, 2>>::value, "divide_integers");
static_assert(same<std::ratio_divide<std::ratio<6, -8>, std::ratio<6, -8>>, std::ratio<1, 1>>::value, "divide_same_type");
static_assert(same<std::ratio_divide<std::ratio<2, -12>, std::ratio<-8, -12>>, std::ratio<-1, 4>>::value, "divide_same_d");
static_assert(same<std::ratio_divide<std::ratio<-6, 4>, std::ratio<-6, -10>>, std::ratio<-5, 2>>::value, "divide_same_n");
static_assert(same<std::ratio_divide<std::ratio<3, -3>, std::ratio<4, 6>>, std::ratio<-3, 2>>::value, "divide_first_reduces_to_minus_one");
static_assert(same<std::ratio_divide<std::ratio<4, 6>, std::ratio<-5, 5>>, std::ratio<-2, 3>>::value, "divide_second_reduces_to_minus_one");

// X and Y fit 64 bits, but not 32.
static_assert(same<std::ratio_add<std::ratio<4294967295>, std::ratio<1>>, std::ratio<4294967296, 1>>::value, "add_carries_into_the_high_half");
static_assert(same<std::ratio_add<std::ratio<-1>, std::ratio<4294967296>>, std::ratio<4294967295, 1>>::value, "add_borrows_from_the_high_half");
static_assert(same<std::ratio_add<std::ratio<1>, std::ratio<-4611686018427387905>>, std::ratio<-4611686018427387904, 1>>::value, "add_large_second_outweighs_first");
static_assert(same<std::ratio_add<std::ratio<-4611686018427387905>, std::ratio<1>>, std::ratio<-4611686018427387904, 1>>::value, "add_large_first_outweighs_second");
static_assert(same<std::ratio_add<std::ratio<65537, 65539>, std::ratio<65541, 65543>>, std::ratio<8590983190, 4295622677>>::value, "add_cross_products_past_32_bits");
static_assert(same<std::ratio_add<std::ratio<1, 4042815511>, std::ratio<1, 2281422937>>, std::ratio<6324238448, 9223372036854775807>>::value, "add_like_signs_over_factors_of_max");
static_assert(same<std::ratio_add<std::ratio<1537228672809129301, 2>, std::ratio<2305843009213693952, 3>>, std::ratio<9223372036854775807, 6>>::value, "add_cross_products_fill_the_word");
static_assert(same<std::ratio_add<std::ratio<1317624576693539401>, std::ratio<-1, 7>>, std::ratio<9223372036854775806, 7>>::value, "add_first_product_is_max"); // added: 1.2.1
static_assert(same<std::ratio_add<std::ratio<-1, 7>, std::ratio<1317624576693539401>>, std::ratio<9223372036854775806, 7>>::value, "add_second_product_is_max"); // added: 1.2.1
static_assert(same<std::ratio_add<std::ratio<-1317624576693539401>, std::ratio<1, 7>>, std::ratio<-9223372036854775806, 7>>::value, "add_first_product_is_minus_max"); // added: 1.2.1
static_assert(same<std::ratio_add<std::ratio<1, 7>, std::ratio<-1317624576693539401>>, std::ratio<-9223372036854775806, 7>>::value, "add_second_product_is_minus_max"); // added: 1.2.1
static_assert(same<std::ratio_add<std::ratio<-1537228672809129301, 2>, std::ratio<-2305843009213693952, 3>>, std::ratio<-9223372036854775807, 6>>::value, "add_cross_products_fill_the_word_below_zero"); // added: 1.2.1
static_assert(same<std::ratio_add<std::ratio<1073741825, 2147483647>, std::ratio<3221225469, 2147483647>>, std::ratio<2, 1>>::value, "add_cancels_a_31_bit_factor");
static_assert(same<std::ratio_add<std::ratio<1, 1836311903>, std::ratio<1, 2971215073>>, std::ratio<4807526976, 5456077604922913919>>::value, "add_longest_gcd");

static_assert(same<std::ratio_subtract<std::ratio<4294967295>, std::ratio<-1>>, std::ratio<4294967296, 1>>::value, "subtract_carries_into_the_high_half");
static_assert(same<std::ratio_subtract<std::ratio<-1>, std::ratio<-4294967296>>, std::ratio<4294967295, 1>>::value, "subtract_borrows_from_the_high_half");
static_assert(same<std::ratio_subtract<std::ratio<1>, std::ratio<4611686018427387905>>, std::ratio<-4611686018427387904, 1>>::value, "subtract_large_second_outweighs_first");
static_assert(same<std::ratio_subtract<std::ratio<-4611686018427387905>, std::ratio<-1>>, std::ratio<-4611686018427387904, 1>>::value, "subtract_large_first_outweighs_second");
static_assert(same<std::ratio_subtract<std::ratio<65537, 65539>, std::ratio<-65541, 65543>>, std::ratio<8590983190, 4295622677>>::value, "subtract_cross_products_past_32_bits");
static_assert(same<std::ratio_subtract<std::ratio<1, 4042815511>, std::ratio<-1, 2281422937>>, std::ratio<6324238448, 9223372036854775807>>::value, "subtract_like_signs_over_factors_of_max");
static_assert(same<std::ratio_subtract<std::ratio<1537228672809129301, 2>, std::ratio<-2305843009213693952, 3>>, std::ratio<9223372036854775807, 6>>::value, "subtract_cross_products_fill_the_word");
static_assert(same<std::ratio_subtract<std::ratio<1317624576693539401>, std::ratio<1, 7>>, std::ratio<9223372036854775806, 7>>::value, "subtract_first_product_is_max"); // added: 1.2.1
static_assert(same<std::ratio_subtract<std::ratio<1, 7>, std::ratio<1317624576693539401>>, std::ratio<-9223372036854775806, 7>>::value, "subtract_second_product_is_max"); // added: 1.2.1
static_assert(same<std::ratio_subtract<std::ratio<-1317624576693539401>, std::ratio<-1, 7>>, std::ratio<-9223372036854775806, 7>>::value, "subtract_first_product_is_minus_max"); // added: 1.2.1
static_assert(same<std::ratio_subtract<std::ratio<-1, 7>, std::ratio<-1317624576693539401>>, std::ratio<9223372036854775806, 7>>::value, "subtract_second_product_is_minus_max"); // added: 1.2.1
static_assert(same<std::ratio_subtract<std::ratio<-1537228672809129301, 2>, std::ratio<2305843009213693952, 3>>, std::ratio<-9223372036854775807, 6>>::value, "subtract_cross_products_fill_the_word_below_zero"); // added: 1.2.1
static_assert(same<std::ratio_subtract<std::ratio<1073741825, 2147483647>, std::ratio<-3221225469, 2147483647>>, std::ratio<2, 1>>::value, "subtract_cancels_a_31_bit_factor");
static_assert(same<std::ratio_subtract<std::ratio<1, 1836311903>, std::ratio<-1, 2971215073>>, std::ratio<4807526976, 5456077604922913919>>::value, "subtract_longest_gcd");

static_assert(same<std::ratio_multiply<std::ratio<4294967295, 2147483647>, std::ratio<-2147483648, 4294967293>>, std::ratio<-9223372034707292160, 9223372026117357571>>::value, "multiply_low_halves_just_fit");
static_assert(same<std::ratio_multiply<std::ratio<6442450943, 1431655763>, std::ratio<1431655765, 6442450941>>, std::ratio<9223372033275636395, 9223372017527422983>>::value, "multiply_high_half_by_low_half");
static_assert(same<std::ratio_multiply<std::ratio<4042815511, 5>, std::ratio<2281422937, 3>>, std::ratio<9223372036854775807, 15>>::value, "multiply_factors_of_max");
static_assert(same<std::ratio_multiply<std::ratio<-1317624576693539401, 5>, std::ratio<7, 3>>, std::ratio<-9223372036854775807, 15>>::value, "multiply_factors_of_minus_max"); // added: 1.2.1
static_assert(same<std::ratio_multiply<std::ratio<1317624576693539401, 5>, std::ratio<-7, 3>>, std::ratio<-9223372036854775807, 15>>::value, "multiply_factors_of_minus_max_swapped"); // added: 1.2.1
static_assert(same<std::ratio_multiply<std::ratio<-5, 60247241209>, std::ratio<3, 153092023>>, std::ratio<-15, 9223372036854775807>>::value, "multiply_factors_of_max_below");
static_assert(same<std::ratio_multiply<std::ratio<12884901891, 5>, std::ratio<7, 8589934594>>, std::ratio<21, 10>>::value, "multiply_cancels_a_factor_past_32_bits");
static_assert(same<std::ratio_multiply<std::ratio<7540113804746346429>, std::ratio<1, 4660046610375530309>>, std::ratio<7540113804746346429, 4660046610375530309>>::value, "multiply_longest_gcd");

static_assert(same<std::ratio_divide<std::ratio<4294967295, 2147483647>, std::ratio<-4294967293, 2147483648>>, std::ratio<-9223372034707292160, 9223372026117357571>>::value, "divide_low_halves_just_fit");
static_assert(same<std::ratio_divide<std::ratio<6442450943, 1431655763>, std::ratio<6442450941, 1431655765>>, std::ratio<9223372033275636395, 9223372017527422983>>::value, "divide_high_half_by_low_half");
static_assert(same<std::ratio_divide<std::ratio<4042815511, 5>, std::ratio<3, 2281422937>>, std::ratio<9223372036854775807, 15>>::value, "divide_factors_of_max");
static_assert(same<std::ratio_divide<std::ratio<-1317624576693539401, 5>, std::ratio<3, 7>>, std::ratio<-9223372036854775807, 15>>::value, "divide_factors_of_minus_max"); // added: 1.2.1
static_assert(same<std::ratio_divide<std::ratio<-5, 60247241209>, std::ratio<153092023, 3>>, std::ratio<-15, 9223372036854775807>>::value, "divide_factors_of_max_below");
static_assert(same<std::ratio_divide<std::ratio<5, 1317624576693539401>, std::ratio<-7, 3>>, std::ratio<-15, 9223372036854775807>>::value, "divide_factors_of_minus_max_below"); // added: 1.2.1
static_assert(same<std::ratio_divide<std::ratio<12884901891, 5>, std::ratio<8589934594, 7>>, std::ratio<21, 10>>::value, "divide_cancels_a_factor_past_32_bits");
static_assert(same<std::ratio_divide<std::ratio<7540113804746346429>, std::ratio<4660046610375530309>>, std::ratio<7540113804746346429, 4660046610375530309>>::value, "divide_longest_gcd");
