// [ratio.general]/2: A class that only has the members of a ratio is ill-formed as an operand of a _v form.
// requirement: operands-are-ratios; needs: c++17

#include <cstdint>
#include <ratio>

#include "support/lookalike.h"

const bool equal_v_control = std::ratio_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool equal_v_first = std::ratio_equal_v<lookalike<1, 2>, std::ratio<1, 3>>; // ill-formed
const bool equal_v_second = std::ratio_equal_v<std::ratio<1, 3>, lookalike<1, 2>>; // ill-formed

const bool not_equal_v_control = std::ratio_not_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool not_equal_v_first = std::ratio_not_equal_v<lookalike<1, 2>, std::ratio<1, 3>>; // ill-formed
const bool not_equal_v_second = std::ratio_not_equal_v<std::ratio<1, 3>, lookalike<1, 2>>; // ill-formed

const bool less_v_control = std::ratio_less_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool less_v_first = std::ratio_less_v<lookalike<1, 2>, std::ratio<1, 3>>; // ill-formed
const bool less_v_second = std::ratio_less_v<std::ratio<1, 3>, lookalike<1, 2>>; // ill-formed

const bool less_equal_v_control = std::ratio_less_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool less_equal_v_first = std::ratio_less_equal_v<lookalike<1, 2>, std::ratio<1, 3>>; // ill-formed
const bool less_equal_v_second = std::ratio_less_equal_v<std::ratio<1, 3>, lookalike<1, 2>>; // ill-formed

const bool greater_v_control = std::ratio_greater_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool greater_v_first = std::ratio_greater_v<lookalike<1, 2>, std::ratio<1, 3>>; // ill-formed
const bool greater_v_second = std::ratio_greater_v<std::ratio<1, 3>, lookalike<1, 2>>; // ill-formed

const bool greater_equal_v_control = std::ratio_greater_equal_v<std::ratio<1, 2>, std::ratio<1, 3>>; // control
const bool greater_equal_v_first = std::ratio_greater_equal_v<lookalike<1, 2>, std::ratio<1, 3>>; // ill-formed
const bool greater_equal_v_second = std::ratio_greater_equal_v<std::ratio<1, 3>, lookalike<1, 2>>; // ill-formed
