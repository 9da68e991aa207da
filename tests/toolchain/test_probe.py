"""The toolchain is questioned before any case relies on it."""

import os
import shutil

import pytest
from helpers import FEW, MODELS, alone, gcc, model, need, plant, run, wrapper, write
from ratio_conformance.basics.editions import mode_reported


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("exit 0", "does not preprocess"),
        ('real "$@"; exit 0', "reports success"),
        ('case "$*" in *-fsyntax-only*) exit 0;; esac; real "$@"', "accepts an ill-formed"),
        ("echo no licence; exit 1", "no licence"),
        (
            'case "$*" in *-fsyntax-only*) real "$@" 2>/dev/null; exit;; esac; real "$@"',
            "without saying where",
        ),
        ('real "$@" || kill -SEGV $$', "signal 11"),
        ('real "$@" -std=c++14', "ignores the language mode"),
        ("exec yes", "printed over 256 MiB"),
    ],
)
def test_a_broken_compiler_is_found_before_any_test(body, cause):
    done = run(*model("exact", cxx=wrapper(body), std=None), "--filter", FEW, status=2)
    assert cause in done.stderr and done.results is None
    assert "wrapper" not in done.stderr.replace(os.path.abspath("wrapper"), "")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--cxx=no-such-compiler"], "cannot be started"),
        (["--cxxflags=-fno-such-flag"], "-fno-such-flag"),
        (["--cxxflags=-nostdinc++"], "missing"),
        (["--header=no/such.hpp"], "no/such.hpp"),
        (["--include=nowhere"], "does not exist"),
        (["--include=.", "--filter=example"], "another library would be tested"),
        (["--include="], "is empty"),
        (["--std=c++18"], "nearest valid spelling"),
        (["--filter=no_such_case"], "selects no test"),
        (["--filter=("], "not a regular expression"),
        (["--shard=3/2"], "I/N"),
        (["--timeout=nan"], "--timeout"),
        (["--stritc"], "'--strict'"),
        (["--strict", "--expected-failures=x"], "drop it"),
    ],
)
def test_bad_usage_gets_no_verdict(options, cause):
    assert cause in run("--cxx", gcc(), *options, status=2).stderr


def test_a_mode_that_was_asked_for_must_exist():
    assert "no c++26 mode" in run("--cxx", need("g++-12"), "--std=c++26", status=2).stderr


def test_flags_that_break_a_mode_are_not_taken_for_a_missing_mode():
    write("config.h", "#if __cplusplus < 201703L\n#error too old for us\n#endif\n")
    done = run("--cxx", gcc(), "--std=all", "--cxxflags=-include config.h", status=2)
    assert "has c++11, but" in done.stderr and "too old for us" in done.stderr


def test_an_unusable_header_shows_its_own_error():
    write("library/ratio", "#include <limits>\n#include <no_such_helper.h>\n")
    done = run("--cxx", gcc(), "--include=library", status=2)
    assert "no_such_helper.h" in done.stderr and "numeric_limits" not in done.stderr


def test_a_report_says_when_the_header_itself_is_not_from_the_include_folder():
    write("library/cstdint", "#include_next <cstdint>\n")
    done = run("--cxx", gcc(), "--include=library", "--std=14", "--std=17", "--filter=example")
    assert done.stdout.count("in none of the --include folders") == 1


@pytest.mark.slow
@pytest.mark.parametrize(
    "flags", ["-w", "-Wall -Wextra -Werror", "-pedantic-errors", "-fpermissive", "-w -fpermissive"]
)
def test_flags_that_change_what_is_an_error_change_no_verdict(flags):
    # It has a warning, and leaves its overflow checks to constant evaluation and narrowing.
    changes = [
        ["struct __wide {", "inline void __warn(__int128 __unused) {} struct __wide {"],
        ['static_assert(__fits(__u), "[ratio.arithmetic]/2: the sum', 'static_assert(true, "'],
        [
            "__u = __quotient(__total, __cancelled)",
            "__u = __quotient(__total, __cancelled); static constexpr intmax_t __sum_of_numerators = _R1::num + _R2::num; char __use[__sum_of_numerators ? 1 : 2]",
        ],
    ]
    library = plant({"change": changes})
    cases = "--filter=sum_too_large/one_past_max$|example/small"
    done = run(*model(library, cxx=need("g++-12")), "--cxxflags", flags, cases)
    assert set(done.outcomes.values()) == {"pass"}
    assert "Left out" in done.stdout


def test_a_launcher_keeps_its_own_options():
    launcher = wrapper('[ "$1" = -w ] || exit 1; shift; exec "$@"', "launcher")
    done = run(*model("exact", cxx=f"{launcher} -w {gcc()} -Werror"), "--filter=example")
    assert done.results["runs"][0]["toolchain"]["notes"][0].endswith(": -Werror")


@pytest.mark.slow
def test_the_mode_comes_from_the_flags_unless_one_is_asked_for():
    environment = os.environ | {"CXX": gcc(), "CXXFLAGS": "-std=gnu++14"}
    for options, mode, cplusplus in (([], "gnu++14", 201402), (["--std=C++17"], "c++17", 201703)):
        done = run(*options, "--filter=example", env=environment)
        toolchain = done.results["runs"][0]["toolchain"]
        assert (toolchain["std"], toolchain["cplusplus"]) == (mode, cplusplus)


def test_a_compiler_with_no_syntax_only_mode_compiles_objects():
    cxx = wrapper('case "$*" in *-fsyntax-only*) exit 1;; esac; real "$@"')
    done = run(*model(plant("zero-divided-by-zero-is-zero"), cxx=cxx), "--filter", FEW, status=1)
    [failure] = [case for case in done.cases if case["outcome"] != "pass"]
    assert failure["id"].endswith("/zero") and " -c " in failure["command"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("refusal", "modes", "default"),
    [("__cplusplus < 201402L", "14 17 20 23", "23"), ("__cplusplus > 201703L", "11 14 17", "17")],
)
@pytest.mark.parametrize("how", ["#error no", 'static_assert(false, "");'])
def test_a_mode_that_the_library_lacks_is_skipped_unless_asked_for(refusal, modes, default, how):
    base = shutil.copytree(MODELS / "base", os.path.abspath("base"))
    write(
        "base/type_traits",
        (MODELS / "base/type_traits").read_text() + f"#if {refusal}\n{how}\n#endif\n",
    )
    options = [*alone("exact", base, cxx=need("g++-12"), std=None), "--filter=example/small_sum"]
    done = run(*options, "--std=all")
    assert " ".join(each["toolchain"]["std"][-2:] for each in done.results["runs"]) == modes
    assert run(*options).results["runs"][0]["toolchain"]["std"][-2:] == default
    run(*options, "--std=11", "--std=23", status=2)


def test_ratio_itself_has_no_leave_to_lack_a_mode():
    library = plant(
        {
            "change": [
                [
                    "#include <climits>",
                    "#if __cplusplus < 201402L\n#error old\n#endif\n#include <climits>",
                ]
            ]
        }
    )
    assert "#error old" in run(*alone(library, std="all"), "--filter=example", status=2).stderr


def test_include_folders_are_system_folders_but_still_come_first():
    done = run(*alone("exact"), "--filter=example")
    assert f"-isystem {MODELS / 'exact'}" in done.results["runs"][0]["toolchain"]["command"]
    shadow = plant("the-examples-sum-is-refused")
    for cxx, sign in (("g++-12", "only as -I"), ("clang++-22", "--system-header-prefix=ratio")):
        done = run(*alone("exact", cxx=need(cxx)), f"--cxxflags=-I{shadow}", "--filter=example")
        assert sign in str(done.results["runs"][0]["toolchain"])


def test_name_labels_a_fork():
    done = run(*alone("exact"), "--name=our fork", "--filter=example")
    assert "Tested    our fork with " in done.stdout
    assert done.results["runs"][0]["name"] == "our fork c++17"


NEXT_DRAFT = """
    for word; do shift; case $word in
      -std=c++2d) set -- "$@" -std=c++23 -U__cplusplus -D__cplusplus=202700L -w;;
      *) set -- "$@" "$word";;
    esac; done
    real "$@"
"""


def test_the_draft_after_cxx26_has_its_own_name_and_the_rules_of_cxx26():
    options = [*model("exact", cxx=wrapper(NEXT_DRAFT), std=None), "--filter=from_ratio/cpp_lib_r"]
    done = run(*options, "--cxxflags=-std=c++2d")
    assert done.results["runs"][0]["toolchain"]["std"] == "c++29"
    assert set(done.outcomes.values()) == {"pass"}


@pytest.mark.parametrize(
    ("value", "mode"), [(202400, "c++26"), (202603, "c++26"), (202700, "c++29")]
)
def test_the_mode_that_a_value_of_cplusplus_stands_for(value, mode):
    assert mode_reported(value) == mode
