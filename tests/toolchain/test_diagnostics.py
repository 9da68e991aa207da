"""Reading the diagnostics of EDG's front end and of cl.exe."""

import pytest
from helpers import need, sh, write
from ratio_conformance.toolchain import diagnostics
from ratio_conformance.toolchain.crashes import crash

STATEMENT = "outer<0> object;"
LABEL = diagnostics.label(STATEMENT)

# A stand-in for nvc++, which quotes file names and wraps its lines.
NVCXX = f"""\
"fence_0.cpp", line 1: error: static assertion failed with ""
  static_assert(false, "");
  ^

"my lib/inner.h", line 1: error: static assertion failed with "see a:7: no"
  template <int N> struct inner {{ static_assert(N, "see a:7: no"); }};
                                  ^
          detected during:
            instantiation of class "inner<N> [with N=0]" at line 2
            instantiation of class "middle<N> [with N=0]" at line 3 of
                      "my lib/outer.h"
            instantiation of class "outer<N> [with N=0]" at line 1 of
                      "{LABEL}"

"fence_1.cpp", line 1: error: static assertion failed with ""
"""


def from_nvcc():
    inner = 'template <int N> struct inner { static_assert(N, "no"); };\n'
    write("my lib/inner.h", inner + "template <int N> struct middle : inner<N> {};\n")
    write("my lib/outer.h", '#include "inner.h"\n\ntemplate <int N> struct outer : middle<N> {};\n')
    write("a.cpp", diagnostics.fenced_program('#include "my lib/outer.h"', [STATEMENT]))
    return sh(need("nvcc"), "-x", "cu", "-c", "a.cpp", status=2).output


@pytest.mark.parametrize("output", [lambda: NVCXX, from_nvcc], ids=["stand-in", "nvcc"])
def test_every_line_of_the_library_in_edgs_backtrace_is_a_place(output):
    [said] = diagnostics.between_fences(output()).values()
    assert diagnostics.labels_in(said) == {LABEL}
    places = [("my lib/inner.h", 1), ("my lib/inner.h", 2), ("my lib/outer.h", 3)]
    assert diagnostics.places_in(said) == places


@pytest.mark.parametrize(
    ("line", "place"),
    [
        ("a b/ratio:12:5: error: no", ("a b/ratio", 12)),
        ("C:\\x (86)\\ratio(12,5): error C2338: no", ("C:\\x (86)\\ratio", 12)),
        ('"C:\\x (86)\\ratio", line 12 (col. 5): error: no', ("C:\\x (86)\\ratio", 12)),
        ('  class "a" (declared at line 12 of lib/ratio)', ("lib/ratio", 12)),
    ],
)
def test_each_form_of_a_place(line, place):
    assert diagnostics.places_in(line) == [place]


@pytest.mark.parametrize(
    ("output", "is_crash"),
    [
        (f'"{LABEL}", line 1: internal error: assertion failed', True),
        ('"ratio", line 1: catastrophic error: out of memory', True),
        ("nvc++-Fatal-cpp1 TERMINATED by signal 11", True),
        ('"ratio", line 1: error: it failed with "out of memory"', False),
    ],
)
def test_edgs_quoted_file_name_does_not_hide_a_crash(output, is_crash):
    assert bool(crash(2, output)) == is_crash


def test_a_line_that_edg_has_wrapped_is_joined():
    assert 'at line 3 of "my lib/outer.h"' in diagnostics.spelled_out(NVCXX)


@pytest.mark.parametrize(
    ("output", "is_crash"),
    [
        ("/home/PC1060/ratio:3:1: error: static assertion failed", False),
        (r"C:\C1060\ratio(3): error C2338: no", False),
        ("In file included from /tmp/out of memory/ratio:4,", False),
        ("lib/LLVM ERROR.h:4:2: error: no", False),
        ("ratio:3:1: error: 'XC1001' was not declared in this scope", False),
        (r"C:\C1060\ratio(3): fatal error C1060: compiler is out of heap space", True),
        ("/tmp/out of memory/ratio:4: internal compiler error: in tsubst, at cp/pt.cc:1", True),
        ("cc1plus: out of memory allocating 65536 bytes", True),
        ("PLEASE submit a bug report to https://example.org/issues/ and include", True),
    ],
)
def test_a_crash_word_in_a_path_or_a_name_is_no_crash(output, is_crash):
    assert bool(crash(1, output)) == is_crash
