"""A verdict is the case's own, and a toolchain that misbehaves gets none."""

import os
import re
from pathlib import Path

import pytest
from helpers import FEW, alone, assert_ended, gcc, model, need, plant, run, sh, wrapper, write

pytestmark = pytest.mark.slow

ZERO = "ratio.arithmetic/p1/divide_by_zero/zero"
# Only the compilation of one must-be-ill-formed case, past the probes.
ON_ONE_CASE = 'grep -q "^using zero = " "$source" || { real "$@"; exit; }\n'


def test_a_missing_facility_fails_its_ill_formed_and_refusable_cases():
    library = plant({"wrap": ["ratio_add", ""]})
    done = run(*model(library), "--filter=/sum_too_large/|disputed_coprime|p1/add", status=1)
    passing = {case for case, outcome in done.outcomes.items() if outcome != "fail"}
    assert passing == {"ratio.arithmetic/p2/disputed_coprime/subtract_to_one_sixth"}


@pytest.mark.quick
def test_a_facility_that_rejects_everything_fails_by_its_control():
    library = plant(
        {
            "wrap": [
                "ratio_divide",
                "template <class _A, class> using ratio_divide = typename _A::no;",
            ]
        }
    )
    done = run(*model(library), "--filter=p1/divide_by_zero", status=1)
    assert all("Its control" in case["reason"] for case in done.cases)
    assert sh("sh", "-c", done.cases[0]["command"], status=1)


def test_an_empty_header_gets_a_full_report(sample):
    write("empty/ratio", "")
    done = run(*alone(Path("empty").absolute()), *sample, status=1)
    judged = {
        case["id"]: case["outcome"] for case in done.cases if case["outcome"] != "unsupported"
    }
    assert len(judged) > (1000 if sample else 4000) and done.results["complete"] == (not sample)
    # What is left says only that the header keeps out of the program's way.
    passing = {
        case.rpartition("/")[2]
        for case, outcome in judged.items()
        if outcome != "fail" and not re.search("/program_|_others/", case)
    }
    assert passing == {"macros_survive", "templates", "typedefs", "helpers"}
    assert done.stdout.count("NEW VIOLATION") == 1 and "does not declare ratio" in done.stdout


@pytest.mark.quick
def test_a_wrong_value_is_told_from_a_refusal():
    text = "template <class _A, class _B> using ratio_add = ratio<__ratio_add<_A, _B>::num + (_A::den == 2 && _B::num == 1), __ratio_add<_A, _B>::den>;"
    done = run(*model(plant({"wrap": ["ratio_add", text]})), "--filter=too_large/add_hal", status=1)
    assert done.outcomes == {
        "ratio.arithmetic/p2/intermediate_too_large/add_halves_of_max": "pass",
        "ratio.arithmetic/p2/intermediate_too_large/add_half_to_half_of_max": "fail",
    }
    assert set(run(*model("timid"), "--filter=too_large/add_hal").outcomes.values()) == {"refused"}


@pytest.mark.parametrize("flags", ["", "-Wfatal-errors"])
def test_a_failing_case_hides_no_neighbour(flags):
    changes = [["deca = ratio<10, 1>", "deca = ratio<20, 2>"], ["using pico", "using _Pico"]]
    done = run(*model(plant({"change": changes})), "--cxxflags", flags, "--filter=syn/si", status=1)
    failed = {case for case, outcome in done.outcomes.items() if outcome != "pass"}
    assert failed == {"ratio.syn/si/deca", "ratio.syn/si/pico"} and len(done.cases) == 16


def test_the_printed_command_reproduces_the_violation_without_the_harness():
    library = plant("deca-is-unreduced", 'it\'s a "libräry"')
    done = run(*model(library), "--filter=si/deca", out="résults $HOME", status=1)
    command = re.search(r"Reproduce (.*)", done.stdout)[1]
    assert "deca" in sh("sh", "-c", command, status=1).stderr
    plant({}, library)
    sh("sh", "-c", command)


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ('real "$@"; kill -KILL $$', "signal 9"),
        ('real "$@"; exit 4', "exit status was 4"),
        (
            'real "$@"; echo "x.cpp:1:1: internal compiler error: in tsubst"; exit 1',
            "internal compiler",
        ),
        (
            'real "$@"; echo "g++: fatal error: Killed signal terminated program cc1plus"; exit 1',
            "signal",
        ),
        ('echo "$source:1:1: fatal error: gone.h: No such file"; exit 1', "without pointing"),
        ("sleep 60 & echo $! > child; wait", "timed out"),
    ],
)
def test_a_fault_where_a_rejection_was_due_is_an_error_that_no_entry_excuses(fault, cause):
    write("list.toml", f'[[failure]]\ncases = "{ZERO}"\nreason = "r"\n')
    options = ["--timeout=4", "--filter", FEW, "--expected-failures=list.toml"]
    done = run(*model("exact", cxx=wrapper(ON_ONE_CASE + fault)), *options, status=2)
    assert {case for case, outcome in done.outcomes.items() if outcome != "pass"} == {ZERO}
    assert done.outcomes[ZERO] == "error" and cause in done.stdout
    assert not done.results["complete"]
    if cause == "timed out":
        assert_ended(Path("child").read_text())


@pytest.mark.quick
def test_a_crash_is_not_a_refusal_and_spoils_only_its_own_case():
    cxx = wrapper(
        'grep -q "<M, M - 15>, std::ratio<8\\|small_sum" "$source" && exit 139; real "$@"'
    )
    done = run(*model("exact", cxx=cxx), "--filter", FEW, status=2)
    errors = {case.rpartition("/")[2] for case, found in done.outcomes.items() if found != "pass"}
    assert errors == {"cancels_crosswise", "small_sum"}
    assert set(done.outcomes.values()) == {"pass", "error"}


def test_what_a_toolchain_cannot_do_is_unsupported():
    cxx = wrapper(
        'case "$*" in *" -o "*|*-fmodule*|*--precompile*|*-ffreestanding*) exit 1;; esac; real "$@"'
    )
    cases = "--filter=link|^headers|import_std|freestanding"
    done = run(*model("exact", cxx=cxx, std="c++23"), cases)
    assert set(done.outcomes.values()) == {"unsupported"}
    assert "not tested: linking, freestanding, import <ratio>, import std" in done.stdout


@pytest.mark.parametrize("flags", ["-shared -fPIC", "-c"])
def test_flags_that_let_anything_link_pass_no_link_case(flags):
    done = run(*model("exact", cxx=need("g++-12")), "--cxxflags", flags, "--filter=members.link")
    assert set(done.outcomes.values()) == {"unsupported"}


PLAIN = {
    "ratio.arithmetic/p1/divide_by_zero/one": "pass",
    ZERO: "fail",
    "ratio.arithmetic/p2/lwg948/cancels_crosswise": "pass",
    "ratio.arithmetic/p3/example/small_product": "pass",
    "ratio.arithmetic/p3/example/small_sum": "pass",
}


@pytest.mark.parametrize(
    "body",
    [
        'real -fdiagnostics-color=always "$@"',
        'real "$@" 2>$$; s=$?; sed "s/error/Fehler/; s/required from here/von hier/" $$; exit $s',
        'printf "\\377\\376 \\351\\n" >&2; real "$@"',
        'yes noise | head -c 3000000 >&2; real "$@"; s=$?; yes noise | head -c 3000000; exit $s',
    ],
)
def test_a_noisy_compiler_gives_the_same_verdicts(body):
    options = model(plant("zero-divided-by-zero-is-zero"), cxx=wrapper(body))
    done = run(*options, "--filter", FEW, status=1)
    assert done.outcomes == PLAIN
    assert Path("out/results.json").stat().st_size < 50_000 and "\x1b" not in done.output


def test_a_launcher_and_a_compiler_with_an_awkward_path(tmp_path):
    library = plant("zero-divided-by-zero-is-zero")
    environment = os.environ | {"CCACHE_DIR": str(tmp_path / "ccache")}
    for cxx in (f"{need('ccache')} {gcc()}", wrapper('real "$@"', "the 'côm' piler/c++")):
        done = run(*model(library, cxx=cxx), "--filter", FEW, status=1, env=environment)
        assert done.outcomes == PLAIN


@pytest.mark.parametrize("helper", ["sleep 20", "setsid sleep 20"])
def test_a_helper_that_outlives_the_compiler_is_not_waited_for(helper):
    need(helper.split()[0])
    cxx = wrapper(f'{helper} & real "$@"')
    options = model(plant("zero-divided-by-zero-is-zero"), cxx=cxx)
    assert run(*options, "--timeout=15", "--filter", FEW, status=1).outcomes == PLAIN
