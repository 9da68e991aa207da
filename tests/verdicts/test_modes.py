"""NDEBUG, freestanding, the header unit and the module fail only for what a plain build gets right."""

import pytest
from helpers import DEFECTS, alone, need, plant, planted, run, sh, tool

pytestmark = pytest.mark.slow


def test_a_defect_of_the_plain_build_is_counted_once():
    options = alone(plant("a-sums-numerator-wraps"), cxx=need("clang++-22"), std="c++26")
    done = run(*options, "--filter=sum_too_large.one_past_max$", status=1)
    assert sorted(done.outcomes.values()) == ["fail", *["unsupported"] * 4]
    assert sum("plain build too" in case["reason"] for case in done.cases) == 4


def test_a_failure_in_one_mode_has_that_modes_answer_and_is_reproduced_in_it():
    options = planted(DEFECTS["sums-are-checked-only-when-hosted"])
    done = run(*options, "--filter=sum_too_large.wraps_to_minus_two$", status=1)
    [failure] = [case for case in done.cases if case["outcome"] == "fail"]
    assert failure["paragraph"] == "compliance" and "is ratio<-2, 1>" in failure["answer"]
    sh("sh", "-c", failure["command"])
    sh("sh", "-c", failure["command"].replace("-ffreestanding", ""), status=1)


@pytest.mark.parametrize(
    "defect", ["the-header-is-hosted-only", "sums-are-checked-only-when-hosted"]
)
def test_before_cxx23_nothing_is_asked_of_a_freestanding_header(defect):
    done = run(*alone(plant(defect), std="c++20"), "--filter=^compliance$")
    assert set(done.outcomes.values()) == {"unsupported"} and "not tested" not in done.stdout


def test_a_header_that_was_precompiled_with_ndebug_serves_only_that_mode():
    options = planted(
        DEFECTS["a-prefix-is-wrong-under-ndebug"] | {"cxx": "clang++-22", "std": "c++23"}
    )
    done = run(*options, "-j1", "--filter=(ndebug_limits|compliance/limits|syn)/si.peta$", status=1)
    assert done.outcomes == {
        "ratio.syn/si/peta": "pass",
        "compliance/limits/si_peta": "pass",
        "using.headers/ndebug_limits/si_peta": "fail",
    }


@pytest.mark.parametrize(("cxx", "why"), [("clang++-22", "library-unable"), ("g++-12", "unable")])
def test_a_broken_module_is_the_librarys_only_if_the_compiler_can_build_one(cxx, why):
    library = plant({"module": [["using std::exa;", "using std::exa;\nusing std::vector;"]]})
    done = run(*alone(library, cxx=need(cxx), std="c++23"), "--filter=import_std/atto")
    assert [case["reason_kind"] for case in done.cases] == [why]


@pytest.mark.quick
def test_a_repeat_fails_where_no_twin_counts_for_it():
    options = ["--cxx", need("g++-12"), "--std=17", "--filter=p2/ndebug"]
    strict = run(*options, "--strict", status=1)
    assert "fail" in strict.outcomes.values() and "counts there" not in strict.stdout
    assert "Known defect" in run(*options).stdout


def test_a_list_that_vouches_for_the_module_is_red_when_its_source_is_deleted():
    library = plant({})
    options = [*alone(library, cxx=need("clang++-22"), std="c++23"), "--filter=import_std/atto"]
    run(*options, "--strict")
    tool("bless", "out", "--expected-failures=list.toml")
    (library / "bits/std.cc").unlink()
    options.append("--expected-failures=list.toml")
    assert "NO LONGER TESTED" in run(*options, status=1).stdout
    tool("bless", "out", "--expected-failures=list.toml")
    run(*options)
