// [ratio.syn]: The header declares no operator, so those that a program has for ratios are chosen.
// requirement: no-operators; added: 1.2.1

#include <ratio>

#include "support/same.h"

// These take conversions, so any operator of the library's would win.
struct ours {};
struct operand {
  operand(std::ratio<1, 2>);
  operand(std::ratio<1, 3>);
  operand(int);
};
ours operator+(operand, operand);
ours operator-(operand, operand);
ours operator*(operand, operand);
ours operator/(operand, operand);
ours operator%(operand, operand);
ours operator==(operand, operand);
ours operator!=(operand, operand);
ours operator<(operand, operand);
ours operator<=(operand, operand);
ours operator>(operand, operand);
ours operator>=(operand, operand);
ours operator-(operand);

extern std::ratio<1, 2> one_half;
extern std::ratio<1, 3> one_third;

static_assert(same<decltype(one_half + one_third), ours>::value, "plus");
static_assert(same<decltype(one_half - one_third), ours>::value, "minus");
static_assert(same<decltype(one_half * one_third), ours>::value, "times");
static_assert(same<decltype(one_half / one_third), ours>::value, "divided");
static_assert(same<decltype(one_half % one_third), ours>::value, "remainder");
static_assert(same<decltype(one_half == one_third), ours>::value, "equal");
static_assert(same<decltype(one_half != one_third), ours>::value, "not_equal");
static_assert(same<decltype(one_half < one_third), ours>::value, "less");
static_assert(same<decltype(one_half <= one_third), ours>::value, "less_equal");
static_assert(same<decltype(one_half > one_third), ours>::value, "greater");
static_assert(same<decltype(one_half >= one_third), ours>::value, "greater_equal");

static_assert(same<decltype(-one_half), ours>::value, "negated");
static_assert(same<decltype(one_half * 2), ours>::value, "times_an_integer");
static_assert(same<decltype(2 * one_half), ours>::value, "an_integer_times");
static_assert(same<decltype(one_half / 2), ours>::value, "divided_by_an_integer");
