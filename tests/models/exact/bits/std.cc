// The module std, as far as <ratio> goes.
module;
#include <ratio>
export module std;

export namespace std {
using std::atto;
using std::centi;
using std::deca;
using std::deci;
using std::exa;
using std::femto;
using std::giga;
using std::hecto;
using std::intmax_t;
using std::kilo;
using std::mega;
using std::micro;
using std::milli;
using std::nano;
using std::peta;
using std::pico;
using std::ratio;
using std::ratio_add;
using std::ratio_divide;
using std::ratio_equal;
using std::ratio_equal_v;
using std::ratio_greater;
using std::ratio_greater_equal;
using std::ratio_greater_equal_v;
using std::ratio_greater_v;
using std::ratio_less;
using std::ratio_less_equal;
using std::ratio_less_equal_v;
using std::ratio_less_v;
using std::ratio_multiply;
using std::ratio_not_equal;
using std::ratio_not_equal_v;
using std::ratio_subtract;
using std::tera;

#ifdef _INTMAX_HOLDS_EVERY_PREFIX
using std::yocto;
using std::yotta;
using std::zepto;
using std::zetta;
#if __cplusplus > 202302L
using std::quecto;
using std::quetta;
using std::ronna;
using std::ronto;
#endif
#endif
} // namespace std
