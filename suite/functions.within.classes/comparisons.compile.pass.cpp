// [functions.within.classes]: A comparison can be constructed, copied and assigned, as if its members were implicit.
// requirement: usable-objects; added: 1.1.0

#include <ratio>

#include "support/objects.h"

static_assert(is_literal<std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>>({}) && assigns<std::ratio_equal<std::ratio<1, 3>, std::ratio<2, 5>>>::value, "equal_smaller");
static_assert(is_literal<std::ratio_equal<std::ratio<2, 5>, std::ratio<1, 3>>>({}) && assigns<std::ratio_equal<std::ratio<2, 5>, std::ratio<1, 3>>>::value, "equal_larger");
static_assert(is_literal<std::ratio_equal<std::ratio<2, 3>, std::ratio<2, 3>>>({}) && assigns<std::ratio_equal<std::ratio<2, 3>, std::ratio<2, 3>>>::value, "equal_same_type");
static_assert(is_literal<std::ratio_equal<std::ratio<0, 1>, std::ratio<2, 3>>>({}) && assigns<std::ratio_equal<std::ratio<0, 1>, std::ratio<2, 3>>>::value, "equal_zero_first");
static_assert(is_literal<std::ratio_equal<std::ratio<2, 3>, std::ratio<0, 1>>>({}) && assigns<std::ratio_equal<std::ratio<2, 3>, std::ratio<0, 1>>>::value, "equal_zero_second");
static_assert(is_literal<std::ratio_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>({}) && assigns<std::ratio_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>::value, "equal_integers");
static_assert(is_literal<std::ratio_equal<std::ratio<2, 7>, std::ratio<3, 7>>>({}) && assigns<std::ratio_equal<std::ratio<2, 7>, std::ratio<3, 7>>>::value, "equal_same_d");

static_assert(is_literal<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>>({}) && assigns<std::ratio_not_equal<std::ratio<1, 3>, std::ratio<2, 5>>>::value, "not_equal_smaller");
static_assert(is_literal<std::ratio_not_equal<std::ratio<2, 5>, std::ratio<1, 3>>>({}) && assigns<std::ratio_not_equal<std::ratio<2, 5>, std::ratio<1, 3>>>::value, "not_equal_larger");
static_assert(is_literal<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<2, 3>>>({}) && assigns<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<2, 3>>>::value, "not_equal_same_type");
static_assert(is_literal<std::ratio_not_equal<std::ratio<0, 1>, std::ratio<2, 3>>>({}) && assigns<std::ratio_not_equal<std::ratio<0, 1>, std::ratio<2, 3>>>::value, "not_equal_zero_first");
static_assert(is_literal<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<0, 1>>>({}) && assigns<std::ratio_not_equal<std::ratio<2, 3>, std::ratio<0, 1>>>::value, "not_equal_zero_second");
static_assert(is_literal<std::ratio_not_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>({}) && assigns<std::ratio_not_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>::value, "not_equal_integers");
static_assert(is_literal<std::ratio_not_equal<std::ratio<2, 7>, std::ratio<3, 7>>>({}) && assigns<std::ratio_not_equal<std::ratio<2, 7>, std::ratio<3, 7>>>::value, "not_equal_same_d");

static_assert(is_literal<std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>>({}) && assigns<std::ratio_less<std::ratio<1, 3>, std::ratio<2, 5>>>::value, "less_smaller");
static_assert(is_literal<std::ratio_less<std::ratio<2, 5>, std::ratio<1, 3>>>({}) && assigns<std::ratio_less<std::ratio<2, 5>, std::ratio<1, 3>>>::value, "less_larger");
static_assert(is_literal<std::ratio_less<std::ratio<2, 3>, std::ratio<2, 3>>>({}) && assigns<std::ratio_less<std::ratio<2, 3>, std::ratio<2, 3>>>::value, "less_same_type");
static_assert(is_literal<std::ratio_less<std::ratio<0, 1>, std::ratio<2, 3>>>({}) && assigns<std::ratio_less<std::ratio<0, 1>, std::ratio<2, 3>>>::value, "less_zero_first");
static_assert(is_literal<std::ratio_less<std::ratio<2, 3>, std::ratio<0, 1>>>({}) && assigns<std::ratio_less<std::ratio<2, 3>, std::ratio<0, 1>>>::value, "less_zero_second");
static_assert(is_literal<std::ratio_less<std::ratio<1, 1>, std::ratio<-1, 1>>>({}) && assigns<std::ratio_less<std::ratio<1, 1>, std::ratio<-1, 1>>>::value, "less_integers");
static_assert(is_literal<std::ratio_less<std::ratio<2, 7>, std::ratio<3, 7>>>({}) && assigns<std::ratio_less<std::ratio<2, 7>, std::ratio<3, 7>>>::value, "less_same_d");

static_assert(is_literal<std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>>({}) && assigns<std::ratio_less_equal<std::ratio<1, 3>, std::ratio<2, 5>>>::value, "less_equal_smaller");
static_assert(is_literal<std::ratio_less_equal<std::ratio<2, 5>, std::ratio<1, 3>>>({}) && assigns<std::ratio_less_equal<std::ratio<2, 5>, std::ratio<1, 3>>>::value, "less_equal_larger");
static_assert(is_literal<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<2, 3>>>({}) && assigns<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<2, 3>>>::value, "less_equal_same_type");
static_assert(is_literal<std::ratio_less_equal<std::ratio<0, 1>, std::ratio<2, 3>>>({}) && assigns<std::ratio_less_equal<std::ratio<0, 1>, std::ratio<2, 3>>>::value, "less_equal_zero_first");
static_assert(is_literal<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<0, 1>>>({}) && assigns<std::ratio_less_equal<std::ratio<2, 3>, std::ratio<0, 1>>>::value, "less_equal_zero_second");
static_assert(is_literal<std::ratio_less_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>({}) && assigns<std::ratio_less_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>::value, "less_equal_integers");
static_assert(is_literal<std::ratio_less_equal<std::ratio<2, 7>, std::ratio<3, 7>>>({}) && assigns<std::ratio_less_equal<std::ratio<2, 7>, std::ratio<3, 7>>>::value, "less_equal_same_d");

static_assert(is_literal<std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>>({}) && assigns<std::ratio_greater<std::ratio<1, 3>, std::ratio<2, 5>>>::value, "greater_smaller");
static_assert(is_literal<std::ratio_greater<std::ratio<2, 5>, std::ratio<1, 3>>>({}) && assigns<std::ratio_greater<std::ratio<2, 5>, std::ratio<1, 3>>>::value, "greater_larger");
static_assert(is_literal<std::ratio_greater<std::ratio<2, 3>, std::ratio<2, 3>>>({}) && assigns<std::ratio_greater<std::ratio<2, 3>, std::ratio<2, 3>>>::value, "greater_same_type");
static_assert(is_literal<std::ratio_greater<std::ratio<0, 1>, std::ratio<2, 3>>>({}) && assigns<std::ratio_greater<std::ratio<0, 1>, std::ratio<2, 3>>>::value, "greater_zero_first");
static_assert(is_literal<std::ratio_greater<std::ratio<2, 3>, std::ratio<0, 1>>>({}) && assigns<std::ratio_greater<std::ratio<2, 3>, std::ratio<0, 1>>>::value, "greater_zero_second");
static_assert(is_literal<std::ratio_greater<std::ratio<1, 1>, std::ratio<-1, 1>>>({}) && assigns<std::ratio_greater<std::ratio<1, 1>, std::ratio<-1, 1>>>::value, "greater_integers");
static_assert(is_literal<std::ratio_greater<std::ratio<2, 7>, std::ratio<3, 7>>>({}) && assigns<std::ratio_greater<std::ratio<2, 7>, std::ratio<3, 7>>>::value, "greater_same_d");

static_assert(is_literal<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>>({}) && assigns<std::ratio_greater_equal<std::ratio<1, 3>, std::ratio<2, 5>>>::value, "greater_equal_smaller");
static_assert(is_literal<std::ratio_greater_equal<std::ratio<2, 5>, std::ratio<1, 3>>>({}) && assigns<std::ratio_greater_equal<std::ratio<2, 5>, std::ratio<1, 3>>>::value, "greater_equal_larger");
static_assert(is_literal<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<2, 3>>>({}) && assigns<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<2, 3>>>::value, "greater_equal_same_type");
static_assert(is_literal<std::ratio_greater_equal<std::ratio<0, 1>, std::ratio<2, 3>>>({}) && assigns<std::ratio_greater_equal<std::ratio<0, 1>, std::ratio<2, 3>>>::value, "greater_equal_zero_first");
static_assert(is_literal<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<0, 1>>>({}) && assigns<std::ratio_greater_equal<std::ratio<2, 3>, std::ratio<0, 1>>>::value, "greater_equal_zero_second");
static_assert(is_literal<std::ratio_greater_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>({}) && assigns<std::ratio_greater_equal<std::ratio<1, 1>, std::ratio<-1, 1>>>::value, "greater_equal_integers");
static_assert(is_literal<std::ratio_greater_equal<std::ratio<2, 7>, std::ratio<3, 7>>>({}) && assigns<std::ratio_greater_equal<std::ratio<2, 7>, std::ratio<3, 7>>>::value, "greater_equal_same_d");
