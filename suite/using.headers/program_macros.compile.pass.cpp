// [using.headers]: <ratio> leaves a program's macros, and its keywords, as they were.
// requirement: program-unchanged; needs: standard-header unchanged; added: 1.2.0

#undef NDEBUG
#define NDEBUG 1729
#define ours 1729

#include <cstdint>

#include "support/expansion.h"

constexpr const char* limits = EXPANSION(INTMAX_MAX INTMAX_MIN);

#include <ratio>

static_assert(same_text(EXPANSION(NDEBUG), "1729"), "ndebug_stays_defined");
static_assert(same_text(EXPANSION(ours), "1729"), "own_macro");
static_assert(same_text(EXPANSION(INTMAX_MAX INTMAX_MIN), limits), "limits");
static_assert(same_text(EXPANSION(class struct private protected public friend final), "class struct private protected public friend final"), "class_keywords");
static_assert(same_text(EXPANSION(const constexpr explicit inline mutable noexcept static volatile), "const constexpr explicit inline mutable noexcept static volatile"), "specifiers");
static_assert(same_text(EXPANSION(decltype new nullptr sizeof static_assert(1, 2) throw), "decltype new nullptr sizeof static_assert(1, 2) throw"), "other_keywords");
