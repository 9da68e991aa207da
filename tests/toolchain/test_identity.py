"""What compilers and libraries are called. Their macros stand in for those that cannot run here."""

import pytest
from helpers import model, run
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


@pytest.mark.parametrize(
    ("macros", "name", "version"),
    [
        ("__PGI __NVCOMPILER __NVCOMPILER_MAJOR__=25 __NVCOMPILER_MINOR__=3", "nvc++", "25.3"),
        ("__PGI __PGIC__=19 __PGIC_MINOR__=10", "pgc++", "19.10"),
        ("__INTEL_COMPILER=2021 __INTEL_COMPILER_UPDATE=10", "icc", "2021.10"),
        ("", "edg", "607"),
    ],
)
def test_an_edg_front_end_is_not_taken_for_the_compiler_that_it_imitates(macros, name, version):
    flags = " ".join(f"-D{macro}" for macro in f"__EDG__ __EDG_VERSION__=607 {macros}".split())
    done = run(*model("exact"), f"--cxxflags=-nostdinc++ {flags}", "--filter=example/small_sum")
    toolchain = done.results["runs"][0]["toolchain"]
    assert (toolchain["compiler"], toolchain["compiler_version"]) == (name, version)
