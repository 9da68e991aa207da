// [ratio.syn]: A _v form takes two arguments, and no third of any kind.
// requirement: variable-parameters; added: 1.1.0

#include <ratio>

const bool equal_control = std::ratio_equal_v<std::ratio<1>, std::ratio<2>>; // control
const bool equal_one = std::ratio_equal_v<std::ratio<1>>; // ill-formed
const bool equal_third_type = std::ratio_equal_v<std::ratio<1>, std::ratio<2>, void>; // ill-formed
const bool equal_third_value = std::ratio_equal_v<std::ratio<1>, std::ratio<2>, false>; // ill-formed
const bool equal_third_pointer = std::ratio_equal_v<std::ratio<1>, std::ratio<2>, nullptr>; // ill-formed

const bool not_equal_control = std::ratio_not_equal_v<std::ratio<1>, std::ratio<2>>; // control
const bool not_equal_one = std::ratio_not_equal_v<std::ratio<1>>; // ill-formed
const bool not_equal_third_type = std::ratio_not_equal_v<std::ratio<1>, std::ratio<2>, void>; // ill-formed
const bool not_equal_third_value = std::ratio_not_equal_v<std::ratio<1>, std::ratio<2>, false>; // ill-formed
const bool not_equal_third_pointer = std::ratio_not_equal_v<std::ratio<1>, std::ratio<2>, nullptr>; // ill-formed

const bool less_control = std::ratio_less_v<std::ratio<1>, std::ratio<2>>; // control
const bool less_one = std::ratio_less_v<std::ratio<1>>; // ill-formed
const bool less_third_type = std::ratio_less_v<std::ratio<1>, std::ratio<2>, void>; // ill-formed
const bool less_third_value = std::ratio_less_v<std::ratio<1>, std::ratio<2>, false>; // ill-formed
const bool less_third_pointer = std::ratio_less_v<std::ratio<1>, std::ratio<2>, nullptr>; // ill-formed

const bool less_equal_control = std::ratio_less_equal_v<std::ratio<1>, std::ratio<2>>; // control
const bool less_equal_one = std::ratio_less_equal_v<std::ratio<1>>; // ill-formed
const bool less_equal_third_type = std::ratio_less_equal_v<std::ratio<1>, std::ratio<2>, void>; // ill-formed
const bool less_equal_third_value = std::ratio_less_equal_v<std::ratio<1>, std::ratio<2>, false>; // ill-formed
const bool less_equal_third_pointer = std::ratio_less_equal_v<std::ratio<1>, std::ratio<2>, nullptr>; // ill-formed

const bool greater_control = std::ratio_greater_v<std::ratio<1>, std::ratio<2>>; // control
const bool greater_one = std::ratio_greater_v<std::ratio<1>>; // ill-formed
const bool greater_third_type = std::ratio_greater_v<std::ratio<1>, std::ratio<2>, void>; // ill-formed
const bool greater_third_value = std::ratio_greater_v<std::ratio<1>, std::ratio<2>, false>; // ill-formed
const bool greater_third_pointer = std::ratio_greater_v<std::ratio<1>, std::ratio<2>, nullptr>; // ill-formed

const bool greater_equal_control = std::ratio_greater_equal_v<std::ratio<1>, std::ratio<2>>; // control
const bool greater_equal_one = std::ratio_greater_equal_v<std::ratio<1>>; // ill-formed
const bool greater_equal_third_type = std::ratio_greater_equal_v<std::ratio<1>, std::ratio<2>, void>; // ill-formed
const bool greater_equal_third_value = std::ratio_greater_equal_v<std::ratio<1>, std::ratio<2>, false>; // ill-formed
const bool greater_equal_third_pointer = std::ratio_greater_equal_v<std::ratio<1>, std::ratio<2>, nullptr>; // ill-formed
