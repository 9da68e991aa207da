"""A library with little besides <ratio> gets a verdict, and its failures are explained."""

import shutil
from pathlib import Path

import pytest
from helpers import MODELS, gcc, need, plant, run, write

pytestmark = pytest.mark.slow

COMPARISONS = "--filter=p1/less/|non_virtual_base/|/inherited/|p1/add/|zero_denominator/one"


def small(defect=None, cxx=None, without=("climits", "cstddef", "version", "cassert")):
    defect = defect or {}
    changes = [["#include <climits>", ""], ["CHAR_BIT", "8"], *defect.get("change", [])]
    library = plant(defect | {"change": changes})
    shutil.copytree(MODELS / "base", library, dirs_exist_ok=True)
    for header in without:
        (library / header).unlink(missing_ok=True)
    return ["--cxx", cxx or gcc(), "--std=17", f"--include={library}", "--cxxflags=-nostdinc++"]


def outside_std(options):
    for file in filter(Path.is_file, Path("library").iterdir()):
        file.write_text(file.read_text().replace("namespace std", "namespace lib"))
    return [*options, "--namespace=lib"]


def test_a_case_that_needs_a_missing_header_is_unsupported_by_name_and_the_rest_run():
    done = run(*small(), "--filter=example|macro.names|own_names|using.headers/(first|alone)")
    reasons = {case["id"]: case.get("reason") for case in done.cases}
    assert "Needs <climits>" in reasons["ratio.arithmetic/p3/example/small_sum"]
    assert done.outcomes["macro.names/own_names/as_macros"] == "pass"
    assert done.outcomes["using.headers/alone/ratio"] == "pass"
    assert "not tested: what needs <climits>" in done.stdout


def test_its_failures_are_explained():
    options = small({"change": [["(_Den < 0 ? -1 : 1)", "(_Num < 0 ? -1 : 1)"]]})
    done = run(*options, "--filter=p1/add/first_negative", status=1)
    assert "ratio<-1, 2> has num 1 and den -2" in done.stdout


@pytest.mark.parametrize("cxx", ["g++-12", "clang++-22"])
def test_outside_std_it_may_have_nothing_in_std(cxx):
    done = run(*outside_std(small(cxx=need(cxx))), COMPARISONS)
    assert set(done.outcomes.values()) == {"pass"}


@pytest.mark.parametrize("cxx", ["g++-12", "clang++-22"])
@pytest.mark.parametrize("place", [list, outside_std])
def test_comparisons_with_only_a_value_crash_no_compiler(cxx, place):
    bare = "template <bool _V> struct __answer { static constexpr bool value = _V; };"
    change = ["template <bool _Value> using __answer = integral_constant<bool, _Value>;", bare]
    done = run(*place(small({"change": [change]}, need(cxx))), COMPARISONS, status=1)
    assert done.outcomes["derivation/non_virtual_base/ratio_less"] == "fail"
    assert "its base is no public bool_constant" in done.stdout


@pytest.mark.parametrize("text", ["#error no", "int int;", ""])
def test_a_broken_cstdint_is_blamed_and_not_the_compiler(text):
    options = small()
    write("library/cstdint", text)
    assert "error: <cstdint>" in run(*options, status=2).stderr
