// [ratio.arithmetic]/2: A result that needs 128-bit arithmetic before it is reduced is exact or refused.
// requirement: intermediate-too-large; needs: intmax-64; added: 1.2.0

#include <cstdint>
#include <ratio>

#include "support/same.h"

constexpr std::intmax_t M = INTMAX_MAX;

using add_control = std::ratio_add<std::ratio<M>, std::ratio<0>>; // control
static_assert(same<std::ratio_add<std::ratio<7109100206519348949, 7168>, std::ratio<4713330231414060709, 9216>>, std::ratio<94702356912668521, 63>>::value, "add_carry_into_the_high_word");
static_assert(same<std::ratio_add<std::ratio<8473280641382853911, 11264>, std::ratio<7137727522129519997, 7168>>, std::ratio<134597624251078806, 77>>::value, "add_high_words_without_a_carry");
static_assert(same<std::ratio_add<std::ratio<7577216627720931939, 5120>, std::ratio<-8713173742530295963, 13312>>, std::ratio<53650339304414683, 65>>::value, "add_borrow_from_the_high_word");
static_assert(same<std::ratio_add<std::ratio<7885855775712970503, 13312>, std::ratio<-8214830754309202927, 5120>>, std::ratio<-65784688405717564, 65>>::value, "add_high_words_without_a_borrow");
static_assert(same<std::ratio_add<std::ratio<4638098898273474871, 21504>, std::ratio<5741493076748681605, 33792>>, std::ratio<29690605279377928, 77>>::value, "add_odd_factor_needs_both_words");
static_assert(same<std::ratio_add<std::ratio<5164081716450959591, 21504>, std::ratio<-5260332779620817093, 113664>>, std::ratio<50211163428170503, 259>>::value, "add_odd_factor_needs_both_words_of_a_difference");
static_assert(same<std::ratio_add<std::ratio<741666034149205, 3145728>, std::ratio<3870957344515574273, 9007199264178176>>, std::ratio<6075739233013856099, 25769803803>>::value, "add_scaled_by_more_than_32_bits");
static_assert(same<std::ratio_add<std::ratio<M, 6>, std::ratio<M - 2, 6>>, std::ratio<3074457345618258602, 1>>::value, "add_numerator_between_63_and_64_bits");
static_assert(same<std::ratio_add<std::ratio<M - 2, M - 1>, std::ratio<M - 4, M - 1>>, std::ratio<9223372036854775804, 4611686018427387903>>::value, "add_divisor_of_63_bits");
// Long division by the common factor guesses each 32-bit digit from the divisor's high half.
static_assert(same<std::ratio_add<std::ratio<7027331067927031231, 188978560837>, std::ratio<7027331067927031217, 171798691670>>, std::ratio<8589934591, 110>>::value, "add_first_digit_guessed_high");
static_assert(same<std::ratio_add<std::ratio<3375231201312036822, 188978561101>, std::ratio<3375231201312036817, 171798691910>>, std::ratio<4125750577, 110>>::value, "add_second_digit_guessed_high");
static_assert(same<std::ratio_add<std::ratio<7027331077744099335, 188978561101>, std::ratio<7027331077744099321, 171798691910>>, std::ratio<8589934591, 110>>::value, "add_second_digit_guessed_past_32_bits");
static_assert(same<std::ratio_add<std::ratio<1438212167369468152, 6940667166395>, std::ratio<1438212167369468121, 6871947689500>>, std::ratio<21033385199, 50500>>::value, "add_second_digit_guessed_two_high");

using subtract_control = std::ratio_subtract<std::ratio<M>, std::ratio<0>>; // control
static_assert(same<std::ratio_subtract<std::ratio<-7109100206519348949, 7168>, std::ratio<4713330231414060709, 9216>>, std::ratio<-94702356912668521, 63>>::value, "subtract_carry_into_the_high_word");
static_assert(same<std::ratio_subtract<std::ratio<-8473280641382853911, 11264>, std::ratio<7137727522129519997, 7168>>, std::ratio<-134597624251078806, 77>>::value, "subtract_high_words_without_a_carry");
static_assert(same<std::ratio_subtract<std::ratio<-7577216627720931939, 5120>, std::ratio<-8713173742530295963, 13312>>, std::ratio<-53650339304414683, 65>>::value, "subtract_borrow_from_the_high_word");
static_assert(same<std::ratio_subtract<std::ratio<-7885855775712970503, 13312>, std::ratio<-8214830754309202927, 5120>>, std::ratio<65784688405717564, 65>>::value, "subtract_high_words_without_a_borrow");
static_assert(same<std::ratio_subtract<std::ratio<-4638098898273474871, 21504>, std::ratio<5741493076748681605, 33792>>, std::ratio<-29690605279377928, 77>>::value, "subtract_odd_factor_needs_both_words");
static_assert(same<std::ratio_subtract<std::ratio<-5164081716450959591, 21504>, std::ratio<-5260332779620817093, 113664>>, std::ratio<-50211163428170503, 259>>::value, "subtract_odd_factor_needs_both_words_of_a_difference");
static_assert(same<std::ratio_subtract<std::ratio<-741666034149205, 3145728>, std::ratio<3870957344515574273, 9007199264178176>>, std::ratio<-6075739233013856099, 25769803803>>::value, "subtract_scaled_by_more_than_32_bits");
static_assert(same<std::ratio_subtract<std::ratio<M, 6>, std::ratio<-M + 2, 6>>, std::ratio<3074457345618258602, 1>>::value, "subtract_numerator_between_63_and_64_bits");
static_assert(same<std::ratio_subtract<std::ratio<M - 2, M - 1>, std::ratio<-M + 4, M - 1>>, std::ratio<9223372036854775804, 4611686018427387903>>::value, "subtract_divisor_of_63_bits");
static_assert(same<std::ratio_subtract<std::ratio<-7027331077744099335, 188978561101>, std::ratio<7027331077744099321, 171798691910>>, std::ratio<-8589934591, 110>>::value, "subtract_second_digit_guessed_past_32_bits");
static_assert(same<std::ratio_subtract<std::ratio<-1438212167369468152, 6940667166395>, std::ratio<1438212167369468121, 6871947689500>>, std::ratio<-21033385199, 50500>>::value, "subtract_second_digit_guessed_two_high");

using multiply_control = std::ratio_multiply<std::ratio<M>, std::ratio<1>>; // control
static_assert(same<std::ratio_multiply<std::ratio<12884901891, 30064771093>, std::ratio<-21474836495, 47244640267>>, std::ratio<-15, 77>>::value, "multiply_both_pairs_cancel_past_32_bits");
static_assert(same<std::ratio_multiply<std::ratio<548354, 3>, std::ratio<67280421310721, 1370885>>, std::ratio<134560842621442, 15>>::value, "multiply_x_wraps_to_two");
static_assert(same<std::ratio_multiply<std::ratio<1530920230, 3>, std::ratio<180741723627, 10>>, std::ratio<M, 1>>::value, "multiply_cancels_to_max");

using divide_control = std::ratio_divide<std::ratio<M>, std::ratio<1>>; // control
static_assert(same<std::ratio_divide<std::ratio<12884901891, 30064771093>, std::ratio<-47244640267, 21474836495>>, std::ratio<-15, 77>>::value, "divide_both_pairs_cancel_past_32_bits");
static_assert(same<std::ratio_divide<std::ratio<548354, 3>, std::ratio<1370885, 67280421310721>>, std::ratio<134560842621442, 15>>::value, "divide_x_wraps_to_two");
static_assert(same<std::ratio_divide<std::ratio<1530920230, 3>, std::ratio<10, 180741723627>>, std::ratio<M, 1>>::value, "divide_cancels_to_max");
