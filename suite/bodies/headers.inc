// Every standard header but <version>, each with a use that shows that it was not silenced. Those
// that others build on come first. One that is deprecated, or often left empty, has no use.
// Functions that <ratio> may be tempted to overload must keep their results.

// clang-format off
#include <cstddef> // case; added: 1.2.0
namespace uses_cstddef { using std::size_t; }
#include <cstdint> // case; added: 1.2.0
namespace uses_cstdint { using std::intmax_t; }
#include <climits> // case; added: 1.2.0
using uses_climits = decltype(INT_MAX);
#include <cfloat> // case; added: 1.2.0
using uses_cfloat = decltype(DBL_MAX);
#include <cassert> // case; added: 1.2.0
inline void uses_cassert() { assert(1); }
#include <cctype> // case; added: 1.2.0
namespace uses_cctype { using std::isdigit; }
#include <cerrno> // case; added: 1.2.0
using uses_cerrno = decltype(EDOM);
#include <cfenv> // case; added: 1.2.0
namespace uses_cfenv { using std::fenv_t; }
#include <cinttypes> // case; added: 1.2.0
namespace uses_cinttypes { using std::imaxdiv_t; }
#include <ciso646> // case; added: 1.4.0
#include <clocale> // case; added: 1.2.0
namespace uses_clocale { using std::lconv; }
#include <cmath> // case
namespace uses_cmath { using std::floor; }
static_assert(sizeof(std::abs(1.0f)) == sizeof(float) && decltype(std::abs(1.0f))(0.5) != 0, "");
static_assert(decltype(std::pow(2L, 2))(0.5) != 0 && decltype(std::pow(2LL, 2))(0.5) != 0, "");
#include <csetjmp> // case; added: 1.2.0
namespace uses_csetjmp { using std::jmp_buf; }
#include <csignal> // case; added: 1.2.0
namespace uses_csignal { using std::sig_atomic_t; }
#include <cstdalign> // case; added: 1.4.0
#include <cstdarg> // case; added: 1.2.0
namespace uses_cstdarg { using std::va_list; }
#include <cstdbool> // case; added: 1.4.0
#include <cstdio> // case; added: 1.2.0
namespace uses_cstdio { using std::FILE; }
#include <cstdlib> // case; added: 1.2.0
namespace uses_cstdlib { using std::div_t; }
static_assert(sizeof(std::abs(short(1))) == sizeof(int) && decltype(std::abs(1L) + std::abs(1LL))(-1) < 0, "");
#include <cstring> // case; added: 1.2.0
namespace uses_cstring { using std::memcpy; }
#include <ctime> // case; added: 1.2.0
namespace uses_ctime { using std::tm; }
#include <cuchar> // case; added: 1.2.0
namespace uses_cuchar { using std::size_t; }
#include <cwchar> // case; added: 1.2.0
namespace uses_cwchar { using std::mbstate_t; }
#include <cwctype> // case; added: 1.2.0
namespace uses_cwctype { using std::wctype_t; }
#include <assert.h> // case; added: 1.2.0
inline void uses_assert_h() { assert(1); }
#include <ctype.h> // case; added: 1.2.0
namespace uses_ctype_h { using ::isalpha; }
#include <errno.h> // case; added: 1.2.0
using uses_errno_h = decltype(ERANGE);
#include <fenv.h> // case; added: 1.2.0
namespace uses_fenv_h { using ::fexcept_t; }
#include <float.h> // case; added: 1.2.0
using uses_float_h = decltype(FLT_MAX);
#include <inttypes.h> // case; added: 1.2.0
namespace uses_inttypes_h { using ::imaxabs; }
#include <iso646.h> // case; added: 1.2.0
#include <limits.h> // case; added: 1.2.0
using uses_limits_h = decltype(CHAR_BIT);
#include <locale.h> // case; added: 1.2.0
namespace uses_locale_h { using ::setlocale; }
#include <math.h> // case; added: 1.2.0
namespace uses_math_h { using ::ceil; }
#include <setjmp.h> // case; added: 1.2.0
namespace uses_setjmp_h { using ::longjmp; }
#include <signal.h> // case; added: 1.2.0
namespace uses_signal_h { using ::raise; }
#include <stdalign.h> // case; added: 1.2.0
#include <stdarg.h> // case; added: 1.2.0
namespace uses_stdarg_h { using ::va_list; }
#include <stdbool.h> // case; added: 1.2.0
#include <stddef.h> // case; added: 1.2.0
namespace uses_stddef_h { using ::ptrdiff_t; }
#include <stdint.h> // case; added: 1.2.0
namespace uses_stdint_h { using ::uintmax_t; }
#include <stdio.h> // case; added: 1.2.0
namespace uses_stdio_h { using ::fpos_t; }
#include <stdlib.h> // case; added: 1.2.0
namespace uses_stdlib_h { using ::ldiv_t; }
#include <string.h> // case; added: 1.2.0
namespace uses_string_h { using ::strlen; }
#include <time.h> // case; added: 1.2.0
namespace uses_time_h { using ::clock_t; }
#include <uchar.h> // case; added: 1.2.0
#include <wchar.h> // case; added: 1.2.0
namespace uses_wchar_h { using ::wint_t; }
#include <wctype.h> // case; added: 1.2.0
namespace uses_wctype_h { using ::wctrans_t; }
#include <type_traits> // case; added: 1.2.0
namespace uses_type_traits { using std::integral_constant; }
#include <initializer_list> // case; added: 1.2.0
namespace uses_initializer_list { using std::initializer_list; }
#include <limits> // case
namespace uses_limits { using std::numeric_limits; }
#include <new> // case; added: 1.2.0
namespace uses_new { using std::nothrow_t; }
#include <typeinfo> // case; added: 1.2.0
namespace uses_typeinfo { using std::bad_cast; }
#include <typeindex> // case; added: 1.2.0
namespace uses_typeindex { using std::type_index; }
#include <exception> // case; added: 1.2.0
namespace uses_exception { using std::exception_ptr; }
#include <concepts> // case; needs: c++20; added: 1.2.0
namespace uses_concepts { using std::same_as; }
#include <compare> // case; needs: c++20; added: 1.2.0
namespace uses_compare { using std::strong_ordering; }
#include <bit> // case; needs: c++20; added: 1.2.0
namespace uses_bit { using std::popcount; }
#include <numbers> // case; needs: c++20; added: 1.2.0
namespace uses_numbers { using std::numbers::pi; }
#include <source_location> // case; needs: c++20; added: 1.2.0
namespace uses_source_location { using std::source_location; }
#include <coroutine> // case; needs: c++20; added: 1.2.0
namespace uses_coroutine { using std::coroutine_handle; }
#include <stdfloat> // case; needs: c++23; added: 1.2.0
#include <stdbit.h> // case; needs: c++26; added: 1.2.0
#include <stdckdint.h> // case; needs: c++26; added: 1.2.0
#include <contracts> // case; needs: c++26; added: 1.2.0
namespace uses_contracts { using std::contracts::contract_violation; }
#include <debugging> // case; needs: c++26; added: 1.2.0
namespace uses_debugging { using std::breakpoint; }
#include <utility> // case
namespace uses_utility { using std::pair; }
#include <tuple> // case; added: 1.2.0
namespace uses_tuple { using std::tuple; }
#include <iterator> // case; added: 1.2.0
namespace uses_iterator { using std::back_inserter; }
#include <numeric> // case
namespace uses_numeric { using std::partial_sum; }
#if defined(__cpp_lib_gcd_lcm)
static_assert(std::gcd(4, -6) == 2 && std::gcd(4L, -6L) == 2 && std::gcd(4LL, -6LL) == 2 && std::gcd(-4LL, 6LL) == 2, "");
static_assert(std::lcm(4, -6) == 12 && std::lcm(4L, -6L) == 12 && std::lcm(4LL, -6LL) == 12 && std::lcm(-4LL, 6LL) == 12, "");
static_assert(std::gcd(0L, 0L) == 0 && std::gcd(0LL, 0LL) == 0 && std::lcm(0L, 0L) == 0 && std::lcm(0LL, 0LL) == 0, "");
#endif
#include <algorithm> // case
namespace uses_algorithm { using std::partial_sort_copy; }
inline bool uses_min_and_max(const long& a, const long long& b) { return &std::min(a, a) == &std::max(a, a) && &std::min(b, b) == &std::max(b, b); }
#include <array> // case; added: 1.2.0
namespace uses_array { using std::array; }
#include <bitset> // case; added: 1.2.0
namespace uses_bitset { using std::bitset; }
#include <iosfwd> // case; added: 1.2.0
namespace uses_iosfwd { using std::streampos; }
#include <string_view> // case; needs: c++17; added: 1.2.0
namespace uses_string_view { using std::string_view; }
#include <string> // case; added: 1.2.0
namespace uses_string { using std::stoi; }
#include <stdexcept> // case; added: 1.2.0
namespace uses_stdexcept { using std::range_error; }
#include <system_error> // case; added: 1.2.0
namespace uses_system_error { using std::system_error; }
#include <charconv> // case; needs: c++17; added: 1.2.0
namespace uses_charconv { using std::to_chars; }
#include <optional> // case; needs: c++17; added: 1.2.0
namespace uses_optional { using std::optional; }
#include <variant> // case; needs: c++17; added: 1.2.0
namespace uses_variant { using std::variant; }
#include <any> // case; needs: c++17; added: 1.2.0
namespace uses_any { using std::any; }
#include <expected> // case; needs: c++23; added: 1.2.0
namespace uses_expected { using std::expected; }
#include <span> // case; needs: c++20; added: 1.2.0
namespace uses_span { using std::span; }
#include <mdspan> // case; needs: c++23; added: 1.2.0
namespace uses_mdspan { using std::mdspan; }
#include <deque> // case; added: 1.2.0
namespace uses_deque { using std::deque; }
#include <forward_list> // case; added: 1.2.0
namespace uses_forward_list { using std::forward_list; }
#include <list> // case; added: 1.2.0
namespace uses_list { using std::list; }
#include <vector> // case; added: 1.2.0
namespace uses_vector { using std::vector; }
#include <map> // case; added: 1.2.0
namespace uses_map { using std::multimap; }
#include <set> // case; added: 1.2.0
namespace uses_set { using std::multiset; }
#include <unordered_map> // case; added: 1.2.0
namespace uses_unordered_map { using std::unordered_multimap; }
#include <unordered_set> // case; added: 1.2.0
namespace uses_unordered_set { using std::unordered_multiset; }
#include <stack> // case; added: 1.2.0
namespace uses_stack { using std::stack; }
#include <queue> // case; added: 1.2.0
namespace uses_queue { using std::priority_queue; }
#include <flat_map> // case; needs: c++23; added: 1.2.0
namespace uses_flat_map { using std::flat_map; }
#include <flat_set> // case; needs: c++23; added: 1.2.0
namespace uses_flat_set { using std::flat_set; }
#include <inplace_vector> // case; needs: c++26; added: 1.2.0
namespace uses_inplace_vector { using std::inplace_vector; }
#include <hive> // case; needs: c++26; added: 1.2.0
namespace uses_hive { using std::hive; }
#include <functional> // case; added: 1.2.0
namespace uses_functional { using std::mem_fn; }
#include <memory> // case; added: 1.2.0
namespace uses_memory { using std::weak_ptr; }
#include <scoped_allocator> // case; added: 1.2.0
namespace uses_scoped_allocator { using std::scoped_allocator_adaptor; }
#include <valarray> // case; added: 1.2.0
namespace uses_valarray { using std::valarray; }
#include <ranges> // case; needs: c++20; added: 1.2.0
namespace uses_ranges { using std::ranges::iota_view; }
#include <generator> // case; needs: c++23; added: 1.2.0
namespace uses_generator { using std::generator; }
#include <text_encoding> // case; needs: c++26; added: 1.2.0
namespace uses_text_encoding { using std::text_encoding; }
#include <meta> // case; needs: c++26; added: 1.2.0
namespace uses_meta { using std::meta::info; }
#include <ios> // case; added: 1.2.0
namespace uses_ios { using std::ios_base; }
#include <streambuf> // case; added: 1.2.0
namespace uses_streambuf { using std::streambuf; }
#include <locale> // case; added: 1.2.0
namespace uses_locale { using std::time_get; }
#include <codecvt> // case; added: 1.2.0
#include <ostream> // case; added: 1.2.0
namespace uses_ostream { using std::endl; }
#include <istream> // case; added: 1.2.0
namespace uses_istream { using std::ws; }
#include <iostream> // case; added: 1.2.0
namespace uses_iostream { using std::cout; }
#include <sstream> // case; added: 1.2.0
namespace uses_sstream { using std::stringstream; }
#include <fstream> // case; added: 1.2.0
namespace uses_fstream { using std::fstream; }
#include <iomanip> // case; added: 1.2.0
namespace uses_iomanip { using std::setw; }
#include <strstream> // case; added: 1.2.0
#include <spanstream> // case; needs: c++23; added: 1.2.0
namespace uses_spanstream { using std::spanstream; }
#include <complex> // case; added: 1.2.0
namespace uses_complex { using std::complex; }
#include <ccomplex> // case; added: 1.2.0
#include <complex.h> // case; added: 1.2.0
#include <ctgmath> // case; added: 1.2.0
#include <tgmath.h> // case; added: 1.2.0
#include <random> // case; added: 1.2.0
namespace uses_random { using std::mt19937; }
#include <regex> // case; added: 1.2.0
namespace uses_regex { using std::regex; }
#include <format> // case; needs: c++20; added: 1.2.0
namespace uses_format { using std::format; }
#include <print> // case; needs: c++23; added: 1.2.0
namespace uses_print { using std::print; }
#include <stacktrace> // case; needs: c++23; added: 1.2.0
namespace uses_stacktrace { using std::stacktrace; }
#include <simd> // case; needs: c++26; added: 1.2.0
namespace uses_simd { using std::simd::vec; }
#include <linalg> // case; needs: c++26; added: 1.2.0
namespace uses_linalg { using std::linalg::dot; }
#include <atomic> // case; added: 1.2.0
namespace uses_atomic { using std::atomic_flag; }
#include <stdatomic.h> // case; needs: c++23; added: 1.2.0
#include <chrono> // case
namespace uses_chrono { using std::chrono::duration; }
#include <mutex> // case
namespace uses_mutex { using std::mutex; }
#include <thread> // case
namespace uses_thread { using std::thread; }
#include <condition_variable> // case
namespace uses_condition_variable { using std::condition_variable; }
#include <shared_mutex> // case; needs: c++14
namespace uses_shared_mutex { using std::shared_lock; }
#include <future> // case; added: 1.2.0
namespace uses_future { using std::future; }
#include <memory_resource> // case; needs: c++17; added: 1.2.0
namespace uses_memory_resource { using std::pmr::monotonic_buffer_resource; }
#include <filesystem> // case; needs: c++17; added: 1.2.0
namespace uses_filesystem { using std::filesystem::path; }
#include <execution> // case; needs: c++17; added: 1.2.0
#include <syncstream> // case; needs: c++20; added: 1.2.0
#include <stop_token> // case; needs: c++20; added: 1.2.0
namespace uses_stop_token { using std::stop_token; }
#include <latch> // case; needs: c++20; added: 1.2.0
namespace uses_latch { using std::latch; }
#include <barrier> // case; needs: c++20; added: 1.2.0
namespace uses_barrier { using std::barrier; }
#include <semaphore> // case; needs: c++20; added: 1.2.0
namespace uses_semaphore { using std::binary_semaphore; }
#include <rcu> // case; needs: c++26; added: 1.2.0
namespace uses_rcu { using std::rcu_domain; }
#include <hazard_pointer> // case; needs: c++26; added: 1.2.0
namespace uses_hazard_pointer { using std::hazard_pointer; }
