// [ratio.arithmetic]/2: A result that does not fit is ill-formed, whichever step overflows.
// requirement: result-too-large; needs: intmax-64; added: 1.2.0

#include <cstdint>
#include <ratio>

constexpr std::intmax_t M = INTMAX_MAX;

using add_control = std::ratio_add<std::ratio<M>, std::ratio<0>>; // control
using add_like_signs_numerator_wraps_to_one = std::ratio_add<std::ratio<3074457345618258603, 2>, std::ratio<4611686018427387904, 3>>; // ill-formed
using add_unlike_signs_numerator_wraps_to_one = std::ratio_add<std::ratio<4150517416584649115, 2>, std::ratio<-1152921504606846979, 5>>; // ill-formed
using add_like_signs_numerator_just_past_max = std::ratio_add<std::ratio<1383505805528216373, 2>, std::ratio<1152921504606846972, 5>>; // ill-formed
using add_unlike_signs_numerator_just_past_max = std::ratio_add<std::ratio<2305843009213693953, 2>, std::ratio<-1152921504606846978, 5>>; // ill-formed
using add_like_signs_denominator_wraps_to_one = std::ratio_add<std::ratio<1, 274177>, std::ratio<1, 67280421310721>>; // ill-formed
using add_unlike_signs_denominator_wraps_to_one = std::ratio_add<std::ratio<1, 274177>, std::ratio<-1, 67280421310721>>; // ill-formed
using add_too_large_after_cancelling = std::ratio_add<std::ratio<5534023222112865487, 28>, std::ratio<9223372036854775807, 35>>; // ill-formed
using add_same_denominator = std::ratio_add<std::ratio<M, 5>, std::ratio<4, 5>>; // ill-formed
using add_first_is_minus_one = std::ratio_add<std::ratio<-1>, std::ratio<-M + 2, 13>>; // ill-formed
using add_second_is_one = std::ratio_add<std::ratio<M - 2, 3>, std::ratio<1>>; // ill-formed

using subtract_control = std::ratio_subtract<std::ratio<M>, std::ratio<0>>; // control
using subtract_unlike_signs_numerator_wraps_to_one = std::ratio_subtract<std::ratio<3074457345618258603, 2>, std::ratio<-4611686018427387904, 3>>; // ill-formed
using subtract_like_signs_numerator_wraps_to_one = std::ratio_subtract<std::ratio<4150517416584649117, 2>, std::ratio<1152921504606846984, 5>>; // ill-formed
using subtract_unlike_signs_numerator_just_past_max = std::ratio_subtract<std::ratio<1383505805528216371, 2>, std::ratio<-1152921504606846977, 5>>; // ill-formed
using subtract_like_signs_numerator_just_past_max = std::ratio_subtract<std::ratio<2305843009213693955, 2>, std::ratio<1152921504606846983, 5>>; // ill-formed
using subtract_unlike_signs_denominator_wraps_to_one = std::ratio_subtract<std::ratio<3, 274177>, std::ratio<-1, 67280421310721>>; // ill-formed
using subtract_like_signs_denominator_wraps_to_one = std::ratio_subtract<std::ratio<3, 274177>, std::ratio<1, 67280421310721>>; // ill-formed
using subtract_too_large_after_cancelling = std::ratio_subtract<std::ratio<5534023222112865515, 28>, std::ratio<-9223372036854775772, 35>>; // ill-formed
using subtract_same_denominator = std::ratio_subtract<std::ratio<M, 5>, std::ratio<-9, 5>>; // ill-formed
using subtract_first_is_minus_one = std::ratio_subtract<std::ratio<-1>, std::ratio<M - 2, 7>>; // ill-formed
using subtract_second_is_minus_one = std::ratio_subtract<std::ratio<M - 2, 11>, std::ratio<-1>>; // ill-formed

using multiply_control = std::ratio_multiply<std::ratio<M>, std::ratio<1>>; // control
using multiply_numerator_from_low_halves = std::ratio_multiply<std::ratio<4294967295>, std::ratio<4294967291>>; // ill-formed
using multiply_denominator_from_sum_of_partial_products = std::ratio_multiply<std::ratio<1, 6442450944>, std::ratio<1, 2147483647>>; // ill-formed
using multiply_numerator_from_high_half_by_low_half = std::ratio_multiply<std::ratio<1099511627777>, std::ratio<16777217>>; // ill-formed
using multiply_denominator_from_low_half_by_high_half = std::ratio_multiply<std::ratio<-1, 16777221>, std::ratio<1, 1099511627777>>; // ill-formed
using multiply_numerator_from_high_halves = std::ratio_multiply<std::ratio<-4294967297>, std::ratio<4294967299>>; // ill-formed
using multiply_fractions_wrap_to_one = std::ratio_multiply<std::ratio<274177, 3>, std::ratio<67280421310721, 5>>; // ill-formed
using multiply_too_large_after_cancelling = std::ratio_multiply<std::ratio<12884901894, 5>, std::ratio<21474836485, 6>>; // ill-formed
using multiply_same_type = std::ratio_multiply<std::ratio<3, 3037000501>, std::ratio<3, 3037000501>>; // ill-formed

using divide_control = std::ratio_divide<std::ratio<M>, std::ratio<1>>; // control
using divide_denominator_from_low_halves = std::ratio_divide<std::ratio<1, 4294967295>, std::ratio<4294967289>>; // ill-formed
using divide_numerator_from_sum_of_partial_products = std::ratio_divide<std::ratio<6442450946>, std::ratio<1, 2147483647>>; // ill-formed
using divide_denominator_from_high_half_by_low_half = std::ratio_divide<std::ratio<1, 1099511627777>, std::ratio<16777219>>; // ill-formed
using divide_numerator_from_low_half_by_high_half = std::ratio_divide<std::ratio<-16777223>, std::ratio<1, 1099511627777>>; // ill-formed
using divide_denominator_from_high_halves = std::ratio_divide<std::ratio<-1, 4294967297>, std::ratio<4294967301>>; // ill-formed
using divide_fractions_wrap_to_one = std::ratio_divide<std::ratio<3, 274177>, std::ratio<67280421310721, 5>>; // ill-formed
using divide_too_large_after_cancelling = std::ratio_divide<std::ratio<12884901906, 5>, std::ratio<6, 21474836485>>; // ill-formed
using divide_reciprocals = std::ratio_divide<std::ratio<3037000502, 3>, std::ratio<3, 3037000502>>; // ill-formed
