"""A library gets worse in a way that resembles what its list has, or a fault of the toolchain."""

import shutil
from pathlib import Path

import pytest
from helpers import MODELS, alone, need, plant, run, tool, write

pytestmark = pytest.mark.slow

LIST = "--expected-failures=list.toml"
TERA = "using tera = ratio<1000000000000, 1>;"


def bless(*options):
    run(*options, "--strict", out="old", status=None)
    tool("bless", "old", LIST)
    run(*options, LIST)


def assert_worse(*options, status=1):
    report = run(*options, LIST, status=status).output
    if status == 1:
        tool("compare", "old", "out", status=1)
    return report


def append(path, text):
    write(path, f"{path.read_text()}\n{text}\n")


def test_a_basic_header_that_stops_linking_is_not_put_down_to_the_toolchain():
    base = shutil.copytree(MODELS / "base", Path("base").absolute())
    options = [*alone("exact", base), "--filter=members/kilo_num"]
    bless(*options)
    append(base / "cstdint", "#pragma once\nnamespace std { int __abi() { return 1; } }")
    assert "basic headers do not link" in assert_worse(*options)


@pytest.mark.parametrize("with_ndebug", ["", TERA], ids=["missing", "right"])
def test_a_twin_that_is_rejected_does_not_excuse_a_wrong_value_in_its_repeat(with_ndebug):
    def library(tera):
        return alone(plant({"change": [[TERA, f"\n#ifdef NDEBUG\n{tera}\n#endif\n"]]}))

    cases = "--filter=syn/si/tera$|ndebug_limits/si_tera$"
    bless(*library(with_ndebug), cases)
    assert "NEW VIOLATION" in assert_worse(*library("using tera = ratio<1000, 1>;"), cases)


def test_an_installed_copy_does_not_stand_in_for_a_header_that_was_moved_away():
    library = plant({})
    write(library / "cstdint", "#include_next <cstdint>\n")
    installed = plant({}, "installed")
    options = ["--cxx", need("g++"), f"--include={library}"]
    options += [f"--cxxflags=-isystem {installed}", "--filter=syn/si/deca"]
    bless(*options)
    (library / "ratio").unlink()
    assert "made for a header of your own" in assert_worse(*options, status=2)


def test_a_clash_of_one_name_does_not_excuse_a_header_that_no_longer_compiles():
    library = plant({"add": "struct __helper {};"})
    write(library / "array", "namespace std { struct __helper {}; }\n")
    options = [*alone(library), "--filter=_others/array$"]
    bless(*options)
    write(library / "array", "#include <ratio>\nusing none = std::ratio<1, 0>::type;\n")
    assert "NEW VIOLATION" in assert_worse(*options)


def test_a_missing_macro_must_not_come_back_with_a_wrong_value():
    def library(definition):
        folder = plant({"change": [["#define __cpp_lib_ratio 202306L", definition]]})
        return alone(folder, cxx=need("clang++-22"), std="c++26")

    cases = "--filter=from_ratio/cpp_lib_ratio$"
    bless(*library(""), cases)
    assert "wrong value" in assert_worse(*library("#define __cpp_lib_ratio 201103L"), cases)
