#ifndef SUPPORT_BIND_H
#define SUPPORT_BIND_H

#include <cstdint>

// The volatile store keeps the address in the program at any optimization level.
const std::intmax_t* volatile address;
bool bind(const std::intmax_t& member) {
  address = &member;
  return true;
}

#endif // SUPPORT_BIND_H
