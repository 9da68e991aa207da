// Makes a compiler spell out what the library gave, as the arguments of a type of ours.
// With ratio_silent true, a question compiles if the library has an answer.
#include <cstdint>

#include "support/bool_base.h"

namespace ratio_asked {

template <std::intmax_t...> struct ratio_answer;
struct ratio_end;

// The failure names this specialization, whatever the compiler's language.
template <class Answer, class Type, class End> struct says_all {
  static_assert(ratio_silent || sizeof(Answer*) == 0, "");
};

template <class Answer, class Type> using says = says_all<Answer, Type, ratio_end>;

// The first number is 1 for a ratio, 2 for another class with num and den, and otherwise 0.
template <std::intmax_t Id, class T, class = void> struct lookalike
    : says<ratio_answer<Id, 0, 0, 0>, T> {};
template <std::intmax_t Id, class T> struct lookalike<Id, T, decltype(void(T::num), void(T::den))>
    : says<ratio_answer<Id, 2, T::num, T::den>, T> {};

// A library may give ratio's parameters the wrong type, and deduction needs the very type.
template <std::intmax_t Id, class T, class Integer, class Otherwise> struct ratio_of : Otherwise {};
template <std::intmax_t Id, class Integer, Integer N, Integer D, class Otherwise>
struct ratio_of<Id, std::ratio<N, D>, Integer, Otherwise> : says<ratio_answer<Id, 1, N, D>, void> {
};

template <std::intmax_t Id, class T, class... Integers> struct ratio_of_any : lookalike<Id, T> {};
template <std::intmax_t Id, class T, class First, class... Rest>
struct ratio_of_any<Id, T, First, Rest...> : ratio_of<Id, T, First, ratio_of_any<Id, T, Rest...>> {
};

template <std::intmax_t Id, class T> struct type
    : ratio_of_any<Id, T, int, long, long long, unsigned, unsigned long, unsigned long long> {};
template <std::intmax_t Id, std::intmax_t N, std::intmax_t D> struct type<Id, std::ratio<N, D>>
    : says<ratio_answer<Id, 1, N, D>, void> {};

template <std::intmax_t Id, std::intmax_t N, std::intmax_t D = 1> struct terms
    : says<ratio_answer<Id, N, D, std::ratio<N, D>::num, std::ratio<N, D>::den>, void> {};

template <class T> void converts(T*);
template <class T, bool B, class = decltype(converts<bool_base<T, B>>(static_cast<T*>(nullptr)))>
constexpr bool has_base(int) {
  return true;
}
template <class T, bool B> constexpr bool has_base(...) { return false; }

template <class T, bool Value = bool(T::value)> constexpr int value_of(int) { return Value; }
template <class T> constexpr int value_of(...) { return -1; }

template <std::intmax_t Id, class T> struct comparison
    : says<ratio_answer<Id, value_of<T>(0), has_base<T, false>(0), has_base<T, true>(0)>, void> {};

template <std::intmax_t Id, std::intmax_t Value> struct value
    : says<ratio_answer<Id, Value>, void> {};

} // namespace ratio_asked
