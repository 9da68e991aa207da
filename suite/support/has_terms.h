template <class R, std::intmax_t Num, std::intmax_t Den> struct has_terms {
  static constexpr bool value = R::num == Num && R::den == Den;
};
