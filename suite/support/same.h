#ifndef SUPPORT_SAME_H
#define SUPPORT_SAME_H

template <class, class> struct same {
  static constexpr bool value = false;
};
template <class T> struct same<T, T> {
  static constexpr bool value = true;
};

#endif // SUPPORT_SAME_H
