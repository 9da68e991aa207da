#ifndef SUPPORT_BY_ADDRESS_H
#define SUPPORT_BY_ADDRESS_H

// Two files mean the same function only if they give it the same address.
template <const bool* Address> bool defined_in_the_second_file();

#endif // SUPPORT_BY_ADDRESS_H
