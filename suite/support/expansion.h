#ifndef SUPPORT_EXPANSION_H
#define SUPPORT_EXPANSION_H

// What the preprocessor makes of some tokens, as a string.
#define QUOTED(...) #__VA_ARGS__
#define EXPANSION(...) QUOTED(__VA_ARGS__)

constexpr bool same_text(const char* a, const char* b) { return *a == *b && (*a == 0 || same_text(a + 1, b + 1)); }

#define IS_MACRO(name) (!same_text(EXPANSION(name), #name))

#endif // SUPPORT_EXPANSION_H
