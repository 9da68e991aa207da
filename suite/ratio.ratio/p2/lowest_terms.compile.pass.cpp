// [ratio.ratio]/2: num and den are reduced, and the sign goes to num.
// requirement: lowest-terms

#include <cstdint>
#include <ratio>

#include "support/has_terms.h"

constexpr std::intmax_t M = INTMAX_MAX;

static_assert(has_terms<std::ratio<3, 5>, 3, 5>::value, "coprime");
static_assert(has_terms<std::ratio<6, 10>, 3, 5>::value, "positive_over_positive");
static_assert(has_terms<std::ratio<-6, 10>, -3, 5>::value, "negative_over_positive");
static_assert(has_terms<std::ratio<6, -10>, -3, 5>::value, "positive_over_negative");
static_assert(has_terms<std::ratio<-6, -10>, 3, 5>::value, "negative_over_negative");
static_assert(has_terms<std::ratio<3, -5>, -3, 5>::value, "coprime_over_negative");
static_assert(has_terms<std::ratio<12, 4>, 3, 1>::value, "integer");
static_assert(has_terms<std::ratio<4, 12>, 1, 3>::value, "reciprocal");
static_assert(has_terms<std::ratio<7, 7>, 1, 1>::value, "equal_terms");
static_assert(has_terms<std::ratio<7, -7>, -1, 1>::value, "opposite_terms");

static_assert(has_terms<std::ratio<0>, 0, 1>::value, "zero");
static_assert(has_terms<std::ratio<0, 7>, 0, 1>::value, "zero_over_positive");
static_assert(has_terms<std::ratio<0, -7>, 0, 1>::value, "zero_over_negative");
static_assert(has_terms<std::ratio<0, -1>, 0, 1>::value, "zero_over_minus_one");
static_assert(has_terms<std::ratio<0, M>, 0, 1>::value, "zero_over_max");
static_assert(has_terms<std::ratio<0, -M>, 0, 1>::value, "zero_over_negative_max");

static_assert(has_terms<std::ratio<M, M>, 1, 1>::value, "max_over_max");
static_assert(has_terms<std::ratio<-M, M>, -1, 1>::value, "negative_max_over_max");
static_assert(has_terms<std::ratio<M, -M>, -1, 1>::value, "max_over_negative_max");
static_assert(has_terms<std::ratio<-M, -M>, 1, 1>::value, "negative_max_over_negative_max");
static_assert(has_terms<std::ratio<M, -1>, -M, 1>::value, "max_over_minus_one");
static_assert(has_terms<std::ratio<-M, -1>, M, 1>::value, "negative_max_over_minus_one");
static_assert(has_terms<std::ratio<1, -M>, -1, M>::value, "one_over_negative_max");
static_assert(has_terms<std::ratio<M - 1, 2>, M / 2, 1>::value, "large_even_numerator");
static_assert(has_terms<std::ratio<-2, M - 1>, -1, M / 2>::value, "large_even_denominator");

static_assert(has_terms<std::ratio<4611686018427387904, 1099511627776>, 4194304, 1>::value, "powers_of_two");
static_assert(has_terms<std::ratio<6917529027641081853, 4611686018427387902>, 3, 2>::value, "large_prime_factor");
// Neighbouring Fibonacci numbers take Euclid's algorithm the most steps.
static_assert(has_terms<std::ratio<7540113804746346429, 4660046610375530309>, 7540113804746346429, 4660046610375530309>::value, "fibonacci");
static_assert(has_terms<std::ratio<-4660046610375530309, 7540113804746346429>, -4660046610375530309, 7540113804746346429>::value, "fibonacci_inverted");
static_assert(has_terms<std::ratio<5760134388741632240, 3559958832009428378>, 2880067194370816120, 1779979416004714189>::value, "fibonacci_doubled");
