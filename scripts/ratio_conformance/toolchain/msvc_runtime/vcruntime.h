// Stands in for the Visual C++ runtime header, which a checkout of microsoft/STL lacks.
// It holds only what <ratio> and the headers that the suite includes need in order to parse.
#pragma once

#define _HAS_CXX17 (_MSVC_LANG > 201402L)
#define _HAS_CXX20 (_MSVC_LANG > 201703L)
#define _HAS_CXX23 (_MSVC_LANG > 202002L)
#define _HAS_CXX26 (_MSVC_LANG > 202302L)

#ifndef _HAS_EXCEPTIONS
#define _HAS_EXCEPTIONS 1
#endif

#define _CRT_PACKING 8
#define _NODISCARD [[nodiscard]]

#define _CRT_STRINGIZE_(tokens) #tokens
#define _CRT_STRINGIZE(tokens) _CRT_STRINGIZE_(tokens)
