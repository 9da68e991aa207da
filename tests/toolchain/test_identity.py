"""What compilers and libraries are called. Their macros stand in for those that cannot run here."""

import pytest
from ratio_conformance.toolchain import identity


@pytest.mark.parametrize(
    ("number", "major", "release"),
    [
        (1002, "3", "3 (_LIBCPP_VERSION 1002)"),
        (1101, "3", "3 (_LIBCPP_VERSION 1101)"),
        (3700, "3", "3.7.0"),
        (7100, "7", "7.1.0"),
        (15006, "15", "15.0.6"),
        (190107, "19", "19.1.7"),
    ],
)
def test_libcxxs_macro_is_shown_where_it_names_no_release(number, major, release):
    macros = {"_LIBCPP_VERSION": number}
    assert identity.standard_library(macros) == ("libc++", major)
    assert identity.release("libc++", macros, dict) == release
