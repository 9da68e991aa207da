// [ratio.syn]: The arithmetic operations are alias templates of two types.
// requirement: arithmetic-aliases

#include <ratio>

#include "support/arity.h"
#include "support/same.h"

template <template <class, class> class Operation, class R1, class R2> using apply = Operation<R1, R2>;

static_assert(same<apply<std::ratio_add, std::ratio<6>, std::ratio<3>>, std::ratio<9>>::value, "add_is_an_alias");
static_assert(same<apply<std::ratio_subtract, std::ratio<6>, std::ratio<3>>, std::ratio<3>>::value, "subtract_is_an_alias");
static_assert(same<apply<std::ratio_multiply, std::ratio<6>, std::ratio<3>>, std::ratio<18>>::value, "multiply_is_an_alias");
static_assert(same<apply<std::ratio_divide, std::ratio<6>, std::ratio<3>>, std::ratio<2>>::value, "divide_is_an_alias");

static_assert(takes_only_two<std::ratio_add, std::ratio<1>>(), "add_has_two_parameters");
static_assert(takes_only_two<std::ratio_subtract, std::ratio<1>>(), "subtract_has_two_parameters");
static_assert(takes_only_two<std::ratio_multiply, std::ratio<1>>(), "multiply_has_two_parameters");
static_assert(takes_only_two<std::ratio_divide, std::ratio<1>>(), "divide_has_two_parameters");
