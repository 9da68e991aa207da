// [ratio.ratio]/2: Terms are reduced even where a gcd might stop early or lose their high bits.
// requirement: lowest-terms; added: 1.2.0

#include <ratio>

#include "support/has_terms.h"

static_assert(has_terms<std::ratio<-1, -1>, 1, 1>::value, "minus_one_over_minus_one");
static_assert(has_terms<std::ratio<-1, -6>, 1, 6>::value, "minus_one_over_negative");
static_assert(has_terms<std::ratio<-12, -4>, 3, 1>::value, "negative_multiple");
static_assert(has_terms<std::ratio<1000006000009, -1000003>, -1000003, 1>::value, "large_prime_squared");

static_assert(has_terms<std::ratio<12884901888, 21474836480>, 3, 5>::value, "factor_of_two_to_the_32");
static_assert(has_terms<std::ratio<4294967302, 8589934595>, 4294967302, 8589934595>::value, "only_the_low_halves_share_a_factor");
static_assert(has_terms<std::ratio<4294967298, 8589934593>, 1431655766, 2863311531>::value, "only_the_whole_words_share_a_factor");
static_assert(has_terms<std::ratio<4294967303, 7>, 4294967303, 7>::value, "equal_low_halves");
static_assert(has_terms<std::ratio<4611686018427387906, -4611686018427387910>, -2305843009213693953, 2305843009213693955>::value, "equal_as_doubles");

// These take the most steps by subtracting, and by halving.
static_assert(has_terms<std::ratio<4611686018427387906, 3>, 1537228672809129302, 1>::value, "one_large_quotient");
static_assert(has_terms<std::ratio<4611686018427387904, 4611686018427387903>, 4611686018427387904, 4611686018427387903>::value, "all_ones_and_a_power_of_two");
static_assert(has_terms<std::ratio<-6917529027641081856, 4611686018427387904>, -3, 2>::value, "sixty_one_common_twos");
