// [ratio.arithmetic]/1: A result is an ordinary ratio: it has members, and it can be an operand.
// requirement: arithmetic-result

#include <cstdint>
#include <ratio>

#include "support/has_terms.h"
#include "support/same.h"

static_assert(has_terms<std::ratio_add<std::ratio<1, 2>, std::ratio<5, 6>>, 4, 3>::value, "add_has_num_and_den");
static_assert(has_terms<std::ratio_subtract<std::ratio<1, 2>, std::ratio<5, 6>>, -1, 3>::value, "subtract_has_num_and_den");
static_assert(has_terms<std::ratio_multiply<std::ratio<1, 2>, std::ratio<5, 6>>, 5, 12>::value, "multiply_has_num_and_den");
static_assert(has_terms<std::ratio_divide<std::ratio<1, 2>, std::ratio<5, 6>>, 3, 5>::value, "divide_has_num_and_den");

static_assert(same<std::ratio_add<std::ratio<1, 2>, std::ratio<5, 6>>::type, std::ratio<4, 3>>::value, "add_has_type");
static_assert(same<std::ratio_subtract<std::ratio<1, 2>, std::ratio<5, 6>>::type, std::ratio<-1, 3>>::value, "subtract_has_type");
static_assert(same<std::ratio_multiply<std::ratio<1, 2>, std::ratio<5, 6>>::type, std::ratio<5, 12>>::value, "multiply_has_type");
static_assert(same<std::ratio_divide<std::ratio<1, 2>, std::ratio<5, 6>>::type, std::ratio<3, 5>>::value, "divide_has_type");

static_assert(same<std::ratio_add<std::ratio_multiply<std::ratio<1, 2>, std::ratio<2, 3>>, std::ratio_divide<std::ratio<1, 2>, std::ratio<3>>>, std::ratio<1, 2>>::value, "nested_in_add");
static_assert(same<std::ratio_subtract<std::ratio_add<std::ratio<1, 2>, std::ratio<1, 3>>, std::ratio_subtract<std::ratio<1, 2>, std::ratio<1, 3>>>, std::ratio<2, 3>>::value, "nested_in_subtract");
static_assert(same<std::ratio_multiply<std::ratio_add<std::ratio<1>, std::ratio<1, 2>>, std::ratio_subtract<std::ratio<1>, std::ratio<1, 3>>>, std::ratio<1, 1>>::value, "nested_in_multiply");
static_assert(same<std::ratio_divide<std::ratio_divide<std::ratio<1>, std::ratio<2>>, std::ratio_multiply<std::ratio<3>, std::ratio<1, 4>>>, std::ratio<2, 3>>::value, "nested_in_divide");
static_assert(std::ratio_less<std::ratio_add<std::ratio<1, 3>, std::ratio<1, 6>>, std::ratio_divide<std::ratio<2>, std::ratio<3>>>::value, "nested_in_less");
