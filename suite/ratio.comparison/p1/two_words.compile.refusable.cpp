// [ratio.comparison]/1: An ordering that needs every bit of two 128-bit cross products is exact or refused.
// requirement: ordering-overflow; needs: intmax-64; added: 1.2.0; run before c++17 from: 1.3.0

#include <cstdint>
#include <ratio>

#include "support/answers.h"

constexpr std::intmax_t M = INTMAX_MAX;

constexpr auto less_control = sizeof(std::ratio_less<std::ratio<M>, std::ratio<1>>); // control
static_assert(answers<std::ratio_less<std::ratio<5411747337, 3332644999>, std::ratio<7216019197, 4443745946>>, true>::value, "less_carry_out_of_the_low_word");
static_assert(answers<std::ratio_less<std::ratio<6987896209, 5005194248>, std::ratio<8085602423, 5791444167>>, true>::value, "less_carry_between_the_middle_products");
static_assert(answers<std::ratio_less<std::ratio<286913453632123, 160824738978053>, std::ratio<492636661608861, 276139586733530>>, true>::value, "less_every_carry");
static_assert(answers<std::ratio_less<std::ratio<492636661608861, 276139586733530>, std::ratio<286913453632123, 160824738978053>>, false>::value, "less_every_carry_swapped");
static_assert(answers<std::ratio_less<std::ratio<8399549281118681926, 5196381227419521591>, std::ratio<8900242766407691619, 5506135255947650678>>, true>::value, "less_every_half_is_full");
static_assert(answers<std::ratio_less<std::ratio<8900242766407691619, 5506135255947650678>, std::ratio<8399549281118681926, 5196381227419521591>>, false>::value, "less_every_half_is_full_swapped");
static_assert(answers<std::ratio_less<std::ratio<8589934591, 8589934592>, std::ratio<8589934592, 8589934593>>, true>::value, "less_high_halves_decide");
static_assert(answers<std::ratio_less<std::ratio<3074457345618258601, 2>, std::ratio<4611686018427387905, 3>>, true>::value, "less_either_side_of_63_bits");
static_assert(answers<std::ratio_less<std::ratio<4294967295, 4294967296>, std::ratio<4294967296, 4294967297>>, true>::value, "less_either_side_of_64_bits");
static_assert(answers<std::ratio_less<std::ratio<4294967296, 4294967297>, std::ratio<4294967295, 4294967296>>, false>::value, "less_either_side_of_64_bits_swapped");
static_assert(answers<std::ratio_less<std::ratio<281474976710655, 281474976710656>, std::ratio<281474976710656, 281474976710657>>, true>::value, "less_either_side_of_96_bits");
static_assert(answers<std::ratio_less<std::ratio<1, 4294967296>, std::ratio<4294967297, 4294967296>>, true>::value, "less_equal_low_words");
static_assert(answers<std::ratio_less<std::ratio<-4294967296, 4294967297>, std::ratio<-4294967295, 4294967296>>, true>::value, "less_negative_low_word_is_zero");
static_assert(answers<std::ratio_less<std::ratio<4660046610375530309, 2880067194370816120>, std::ratio<7540113804746346429, 4660046610375530309>>, false>::value, "less_longest_continued_fractions");
static_assert(answers<std::ratio_less<std::ratio<7540113804746346429, 4660046610375530309>, std::ratio<4660046610375530309, 2880067194370816120>>, true>::value, "less_longest_continued_fractions_swapped"); // added: 1.2.1
static_assert(answers<std::ratio_less<std::ratio<66444814670567342, 1000003>, std::ratio<66443485778260608, 999983>>, true>::value, "less_reversed_as_doubles"); // added: 1.2.1
static_assert(answers<std::ratio_less<std::ratio<66443485778260608, 999983>, std::ratio<66444814670567342, 1000003>>, false>::value, "less_reversed_as_doubles_swapped"); // added: 1.2.1

const bool less_v_control = std::ratio_less_v<std::ratio<M>, std::ratio<1>>; // control
static_assert(std::ratio_less_v<std::ratio<286913453632123, 160824738978053>, std::ratio<492636661608861, 276139586733530>>, "less_v_every_carry");
static_assert(!std::ratio_less_v<std::ratio<4294967296, 4294967297>, std::ratio<4294967295, 4294967296>>, "less_v_either_side_of_64_bits");
static_assert(!std::ratio_less_v<std::ratio<4660046610375530309, 2880067194370816120>, std::ratio<7540113804746346429, 4660046610375530309>>, "less_v_longest_continued_fractions"); // added: 1.2.1
static_assert(std::ratio_less_v<std::ratio<7540113804746346429, 4660046610375530309>, std::ratio<4660046610375530309, 2880067194370816120>>, "less_v_longest_continued_fractions_swapped"); // added: 1.2.1

constexpr auto less_equal_control = sizeof(std::ratio_less_equal<std::ratio<M>, std::ratio<1>>); // control
static_assert(answers<std::ratio_less_equal<std::ratio<492636661608861, 276139586733530>, std::ratio<286913453632123, 160824738978053>>, false>::value, "less_equal_every_carry");
static_assert(answers<std::ratio_less_equal<std::ratio<4294967295, 4294967296>, std::ratio<4294967296, 4294967297>>, true>::value, "less_equal_either_side_of_64_bits");
static_assert(answers<std::ratio_less_equal<std::ratio<4660046610375530309, 2880067194370816120>, std::ratio<7540113804746346429, 4660046610375530309>>, false>::value, "less_equal_longest_continued_fractions"); // added: 1.2.1
static_assert(answers<std::ratio_less_equal<std::ratio<7540113804746346429, 4660046610375530309>, std::ratio<4660046610375530309, 2880067194370816120>>, true>::value, "less_equal_longest_continued_fractions_swapped"); // added: 1.2.1

const bool less_equal_v_control = std::ratio_less_equal_v<std::ratio<M>, std::ratio<1>>; // control
static_assert(!std::ratio_less_equal_v<std::ratio<492636661608861, 276139586733530>, std::ratio<286913453632123, 160824738978053>>, "less_equal_v_every_carry");
static_assert(std::ratio_less_equal_v<std::ratio<4294967295, 4294967296>, std::ratio<4294967296, 4294967297>>, "less_equal_v_either_side_of_64_bits");
static_assert(!std::ratio_less_equal_v<std::ratio<4660046610375530309, 2880067194370816120>, std::ratio<7540113804746346429, 4660046610375530309>>, "less_equal_v_longest_continued_fractions"); // added: 1.2.1
static_assert(std::ratio_less_equal_v<std::ratio<7540113804746346429, 4660046610375530309>, std::ratio<4660046610375530309, 2880067194370816120>>, "less_equal_v_longest_continued_fractions_swapped"); // added: 1.2.1

constexpr auto greater_control = sizeof(std::ratio_greater<std::ratio<M>, std::ratio<1>>); // control
static_assert(answers<std::ratio_greater<std::ratio<492636661608861, 276139586733530>, std::ratio<286913453632123, 160824738978053>>, true>::value, "greater_every_carry");
static_assert(answers<std::ratio_greater<std::ratio<4294967295, 4294967296>, std::ratio<4294967296, 4294967297>>, false>::value, "greater_either_side_of_64_bits");
static_assert(answers<std::ratio_greater<std::ratio<4660046610375530309, 2880067194370816120>, std::ratio<7540113804746346429, 4660046610375530309>>, true>::value, "greater_longest_continued_fractions"); // added: 1.2.1
static_assert(answers<std::ratio_greater<std::ratio<7540113804746346429, 4660046610375530309>, std::ratio<4660046610375530309, 2880067194370816120>>, false>::value, "greater_longest_continued_fractions_swapped"); // added: 1.2.1

const bool greater_v_control = std::ratio_greater_v<std::ratio<M>, std::ratio<1>>; // control
static_assert(std::ratio_greater_v<std::ratio<492636661608861, 276139586733530>, std::ratio<286913453632123, 160824738978053>>, "greater_v_every_carry");
static_assert(!std::ratio_greater_v<std::ratio<4294967295, 4294967296>, std::ratio<4294967296, 4294967297>>, "greater_v_either_side_of_64_bits");
static_assert(std::ratio_greater_v<std::ratio<4660046610375530309, 2880067194370816120>, std::ratio<7540113804746346429, 4660046610375530309>>, "greater_v_longest_continued_fractions"); // added: 1.2.1
static_assert(!std::ratio_greater_v<std::ratio<7540113804746346429, 4660046610375530309>, std::ratio<4660046610375530309, 2880067194370816120>>, "greater_v_longest_continued_fractions_swapped"); // added: 1.2.1

constexpr auto greater_equal_control = sizeof(std::ratio_greater_equal<std::ratio<M>, std::ratio<1>>); // control
static_assert(answers<std::ratio_greater_equal<std::ratio<286913453632123, 160824738978053>, std::ratio<492636661608861, 276139586733530>>, false>::value, "greater_equal_every_carry");
static_assert(answers<std::ratio_greater_equal<std::ratio<4294967296, 4294967297>, std::ratio<4294967295, 4294967296>>, true>::value, "greater_equal_either_side_of_64_bits");
static_assert(answers<std::ratio_greater_equal<std::ratio<4660046610375530309, 2880067194370816120>, std::ratio<7540113804746346429, 4660046610375530309>>, true>::value, "greater_equal_longest_continued_fractions"); // added: 1.2.1
static_assert(answers<std::ratio_greater_equal<std::ratio<7540113804746346429, 4660046610375530309>, std::ratio<4660046610375530309, 2880067194370816120>>, false>::value, "greater_equal_longest_continued_fractions_swapped"); // added: 1.2.1

const bool greater_equal_v_control = std::ratio_greater_equal_v<std::ratio<M>, std::ratio<1>>; // control
static_assert(!std::ratio_greater_equal_v<std::ratio<286913453632123, 160824738978053>, std::ratio<492636661608861, 276139586733530>>, "greater_equal_v_every_carry");
static_assert(std::ratio_greater_equal_v<std::ratio<4294967296, 4294967297>, std::ratio<4294967295, 4294967296>>, "greater_equal_v_either_side_of_64_bits");
static_assert(std::ratio_greater_equal_v<std::ratio<4660046610375530309, 2880067194370816120>, std::ratio<7540113804746346429, 4660046610375530309>>, "greater_equal_v_longest_continued_fractions"); // added: 1.2.1
static_assert(!std::ratio_greater_equal_v<std::ratio<7540113804746346429, 4660046610375530309>, std::ratio<4660046610375530309, 2880067194370816120>>, "greater_equal_v_longest_continued_fractions_swapped"); // added: 1.2.1
