#ifndef SUPPORT_MAIN_H
#define SUPPORT_MAIN_H

#if __STDC_HOSTED__
int main() {}
#else // Clang then mangles main like any other function.
extern "C" int main() { return 0; }
#endif

#endif // SUPPORT_MAIN_H
