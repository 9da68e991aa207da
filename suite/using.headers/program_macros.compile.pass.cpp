// [intro.compliance]: <ratio> leaves a program's macros, and its keywords, as they were.
// requirement: program-unchanged; needs: standard-header many-names unchanged; added: 1.2.0

#undef NDEBUG
#define NDEBUG 1729
#define ours 1729

#include <cstdint>

#include "support/expansion.h"

// The spelling does not count, as another header that <ratio> includes may change it.
constexpr auto largest = INTMAX_MAX, smallest = INTMAX_MIN;
constexpr int macros = IS_MACRO(INTMAX_C(1)) + IS_MACRO(UINTMAX_MAX) + IS_MACRO(UINTMAX_C(1)) + IS_MACRO(SIZE_MAX);

#include <ratio>
#include <ratio>

static_assert(same_text(EXPANSION(NDEBUG), "1729"), "ndebug_stays_defined");
static_assert(same_text(EXPANSION(ours), "1729"), "own_macro");
static_assert(INTMAX_MAX == largest && INTMAX_MIN == smallest && IS_MACRO(INTMAX_C(1)) + IS_MACRO(UINTMAX_MAX) + IS_MACRO(UINTMAX_C(1)) + IS_MACRO(SIZE_MAX) >= macros, "limits");
static_assert(same_text(EXPANSION(class struct private protected public friend virtual final override), "class struct private protected public friend virtual final override"), "class_keywords");
static_assert(same_text(EXPANSION(const constexpr explicit inline mutable noexcept static volatile), "const constexpr explicit inline mutable noexcept static volatile"), "specifiers");
static_assert(same_text(EXPANSION(decltype new nullptr sizeof static_assert(1, 2) throw), "decltype new nullptr sizeof static_assert(1, 2) throw"), "other_keywords");
static_assert(same_text(EXPANSION(alignas alignof auto catch extern register template thread_local try typedef typeid typename using), "alignas alignof auto catch extern register template thread_local try typedef typeid typename using"), "further_keywords"); // added: 1.2.1

// In the editions before their own, these are a program's to use.
static_assert(same_text(EXPANSION(char8_t co_await co_return co_yield concept consteval constinit requires), "char8_t co_await co_return co_yield concept consteval constinit requires"), "newer_keywords"); // added: 1.2.1
static_assert(same_text(EXPANSION(deprecated fallthrough likely maybe_unused no_unique_address nodiscard unlikely), "deprecated fallthrough likely maybe_unused no_unique_address nodiscard unlikely"), "attributes"); // added: 1.2.1
