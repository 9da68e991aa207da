"""cl-style drivers: clang-cl, and a stand-in that behaves as cl.exe is documented to."""

import os
import shlex
import sys
from pathlib import Path

import pytest
from helpers import DEFECTS, FEW, exhaustive, model, need, plant, run, sh, wrapper, write
from ratio_conformance.toolchain.crashes import crash
from ratio_conformance.toolchain.diagnostics import spelled_out

pytestmark = pytest.mark.slow

ZERO = "ratio.arithmetic/p1/divide_by_zero/zero"


@pytest.fixture
def cl():
    need("clang-cl-22")
    return shlex.join([sys.executable, "-S", str(Path(__file__).with_name("documented_cl.py"))])


def failures(done):
    return {case["id"] for case in done.cases if case["outcome"] != "pass"}


@pytest.mark.parametrize("flags", [exhaustive(""), "/options:strict /Zi"])
def test_it_judges_all_three_kinds_in_each_mode_that_it_has(cl, flags):
    options = model(plant("zero-divided-by-zero-is-zero"), cxx=cl, std="all")
    done = run(*options, "--cxxflags", flags, "--filter", FEW, status=1)
    assert [r["toolchain"]["std"][-2:] for r in done.results["runs"]] == ["14", "17", "20", "26"]
    assert done.results["runs"][0]["toolchain"]["compiler"] == "msvc"
    assert failures(done) == {ZERO}


@pytest.mark.parametrize("flags", ["/no-such-flag", "/options:strict /no-such-flag"])
def test_an_unknown_option_is_not_passed_over(cl, flags):
    assert "no-such-flag" in run(*model("exact", cxx=cl), "--cxxflags", flags, status=2).stderr


@pytest.mark.parametrize("code", ["C1002", "C1063", "C1076", "C1090"])
def test_running_out_of_room_or_losing_the_pdb_server_is_not_a_rejection(cl, code):
    environment = os.environ | {"OUT_OF_ROOM": code}
    done = run(
        *model("exact", cxx=cl), "--filter=zero_denominator/(one|two)$", status=2, env=environment
    )
    assert list(done.outcomes.values()) == ["error", "pass"] and code in done.stdout


def test_no_two_compilers_share_a_pdb_server(cl):
    """The stand-in keeps a file for each server, and fails on one that has been ended."""
    Path("servers").mkdir()
    environment = os.environ | {"ENDED_PDB_SERVERS": str(Path("servers").absolute())}
    done = run(*model("exact", cxx=cl), "--cxxflags=/Zi", "--filter", FEW, env=environment)
    assert not failures(done) and len(os.listdir("servers")) > 1


@pytest.mark.parametrize("name", ["bibliothèque", "λ library"])
def test_paths_come_back_in_the_consoles_code_page(cl, name):
    library = plant("a-parameter-is-named-value1", name)
    done = run(*model(library, cxx=cl), "--filter=as_macros", status=1)
    assert done.results["runs"][0]["toolchain"]["header"] == str(library / "ratio")
    assert "uses Value1;" in done.stdout


@pytest.mark.parametrize("where", ["CXXFLAGS", "CL", "_CL_"])
def test_what_turns_a_warning_into_an_error_is_set_aside_wherever_it_is_given(cl, where):
    warns = "struct [[deprecated]] __old {}; __old __member; using type = ratio<_Ratio::num, _Ratio::den>;"
    [[check, _]] = DEFECTS["any-class-with-num-and-den-is-an-operand"]["change"]
    library = plant(
        {"change": [[check, warns], ["#include <climits>", "#include <climits>\nOURS"]]}
    )
    environment = os.environ | {where: "/sdl /we4996 /DOURS= /std:c++20"}
    done = run(
        *model(library, cxx=cl, std=None), "--filter=lookalike/add", status=1, env=environment
    )
    assert {case["reason"] for case in done.cases} == {"It compiles, but must be ill-formed."}
    assert "falsify a verdict: /sdl /we4996" in done.stdout and "c++20" in done.stdout


def test_the_limit_of_100_errors_hides_no_case_and_no_answer(cl):
    cases = "--filter=p2/sweep/(add|subtract)_(lookalike|const|derived|volatile)"
    done = run(*model(plant("const-is-stripped"), cxx=cl), cases, status=1)
    assert len(done.cases) > 200 and failures(done) == {
        case
        for case in done.outcomes
        if "_const_" in case and not any(s in case for s in ("vol", "ref"))
    }
    done = run(*model("permissive", cxx=cl), cases, status=1)
    assert all("is ratio<1, 1>" in case["answer"] for case in done.cases)


@pytest.mark.parametrize("driver", ["clang-cl", "documented"])
def test_header_units_and_the_module_are_built(cl, driver):
    cxx = cl if driver == "documented" else "clang-cl-22"
    library = plant("the-module-does-not-export-a-variable")
    done = run(*model(library, cxx=cxx, std="c++26"), "--filter=header_unit|import_std", status=1)
    assert failures(done) == {"std.modules/import_std/ratio_less_equal_v"}


def test_linker_options_come_last():
    need("lld-link-22")
    flags = "--cxxflags=-fuse-ld=lld-link-22 /GS- /link /nodefaultlib /entry:main"
    library = plant("a-helper-is-not-inline")
    for folder, status in (("exact", 0), (library, 1)):
        done = run(
            *model(folder, cxx=need("clang-cl-22")),
            flags,
            "--filter=members/kilo_num",
            status=status,
        )
        assert list(done.outcomes.values()) == [("pass", "fail")[status]]


@pytest.mark.parametrize(
    ("duplicate", "status", "outcome"), [(1169, 1, "fail"), (1102, 2, "error")]
)
def test_link_exe_exits_with_its_errors_number(duplicate, status, outcome):
    """With a stand-in for link.exe: lld-link, with Microsoft's numbers."""
    linker = wrapper(
        f"""
        said=$({need("lld-link-22")} "$@" 2>&1) && exit
        case $said in *duplicate*) number={duplicate};; *) number=1120;; esac
        echo "a.exe : fatal error LNK$number: no"
        exit $((number % 256))
        """,
        "bin/link.exe",
    )
    options = model(plant("a-helper-is-not-inline"), cxx=need("clang-cl-22"))
    flags = "--cxxflags=-fuse-ld=link.exe /GS- /link /nodefaultlib /entry:main"
    environment = os.environ | {"PATH": f"{Path(linker).parent}{os.pathsep}{os.environ['PATH']}"}
    done = run(*options, flags, "--filter=members/kilo_num", status=status, env=environment)
    assert list(done.outcomes.values()) == [outcome] and f"LNK{duplicate}" in done.stdout


@pytest.mark.quick
@pytest.mark.parametrize(("status", "is_crash"), [(1120, False), (0xC0000005, True), (1169, True)])
def test_only_the_number_that_the_linker_reported_is_its_verdict(status, is_crash):
    assert bool(crash(status, "a.exe : fatal error LNK1120: 1 unresolved externals")) == is_crash


@pytest.mark.quick
def test_the_arguments_in_a_with_block_are_put_back(cl):
    """The stand-in quotes says<_T0,_T1>, and lists the two below."""
    write(
        "a.cpp",
        """
        template <long long...> struct numbers;
        template <class A, class B> struct says { static_assert(sizeof(A*) == 0, ""); };
        says<numbers<1, -2>, const int> first;
        says<numbers<3>, void> second;
        """,
    )
    environment = os.environ | {"WITH_BLOCKS": "1"}
    output = sh(*shlex.split(cl), "-Zs", "a.cpp", status=2, env=environment).stdout
    for quotation in ("'says<numbers<1,-2>,const int>'", "'says<numbers<3>,void>'"):
        assert quotation not in output and quotation in spelled_out(output)
