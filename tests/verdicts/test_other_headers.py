"""<ratio> beside the other standard headers."""

import re
import shutil
from pathlib import Path

import pytest
from helpers import (
    DEFECTS,
    ROOT,
    VARIANTS,
    alone,
    libcxx,
    need,
    need_path,
    plant,
    planted,
    run,
    sh,
    wrapper,
    write,
)

pytestmark = pytest.mark.slow


def test_a_header_that_is_laid_over_a_library_does_not_answer_for_its_chrono():
    options = ["--cxx", need("g++-12"), "--std=17", "--filter=before_others/(chrono|numeric)"]
    header = Path(run(*options).results["runs"][0]["toolchain"]["header"])
    Path("fork").mkdir()
    Path("fork/ratio").write_text(header.read_text().replace("__static_gcd", "__renamed_gcd"))
    fork = run(*options, "--include=fork")
    assert list(fork.outcomes.values()) == ["unsupported", "pass"]
    assert "not tested: <chrono>" in fork.stdout
    stranger = run(*options, "--include", plant({}))
    assert list(stranger.outcomes.values()) == ["unsupported", "pass"]
    clash = run(*options, "--include", plant("a-class-gcd-breaks-numeric"), status=1)
    assert "<ratio> and <numeric> both declare gcd" in clash.stdout


def test_a_borrowed_guard_is_noticed_in_both_orders_with_or_without_isolation():
    options = [*planted(DEFECTS["the-guard-of-numeric"]), "--filter=_others/(cmath|numeric|array)$"]
    shared, isolated = (run(*options, *how, status=1) for how in ([], ["--isolate"]))
    assert shared.outcomes == isolated.outcomes
    failures = [case for case in shared.cases if case["outcome"] != "pass"]
    assert [case["id"].split("/", 1)[1] for case in failures] == [
        "after_others/numeric",
        "before_others/numeric",
    ]
    for case in failures:
        sh("sh", "-c", case["command"], status=1)


def test_a_strangers_private_names_may_clash():
    options = planted(VARIANTS["a-stranger-whose-private-names-clash"])
    done = run(*options, "--filter=_others/(numeric|algorithm)$")
    assert "foreign-header" in {case.get("reason_kind") for case in done.cases}


def test_a_name_that_is_another_headers_macro_is_named():
    options = planted({"over": "system", "change": [["_Value", "EDOM"]]})
    done = run(*options, "--filter=after_others/cerrno", status=1)
    assert "<ratio> and <cerrno> both declare EDOM" in done.stdout


@pytest.mark.parametrize("order", ["before", "after"])
def test_all_headers_take_a_few_compilations(order):
    need("g++")
    write("starts", "")
    cxx = wrapper('grep -q "include <deque>" "$source" && echo >> starts; real "$@"')
    done = run("--cxx", cxx, "--std=11", f"--filter={order}_others")
    assert sum(outcome == "pass" for outcome in done.outcomes.values()) > 90
    assert len(Path("starts").read_text()) == 1


def test_headers_that_lack_their_runtime_are_not_compiled_one_by_one():
    names = ("array", "deque", "list", "map", "queue", "set", "stack", "vector")
    library = plant({})
    for name in names:
        write(library / name, "#include <no_such_runtime.h>\n")
    write("starts", "")
    cxx = wrapper(
        """
        case " $* " in *" -E "*) ;; *) grep -q "include <set>" "$source" && echo >> starts;; esac
        real "$@"
        """
    )
    options = [*alone(library, cxx=cxx), f"--filter=before_others/({'|'.join(names)}|climits)$"]
    shared = run(*options)
    assert len(Path("starts").read_text()) == 1
    isolated = run(*options, "--isolate").cases
    assert [case.get("reason") for case in shared.cases] == [
        case.get("reason") for case in isolated
    ]
    assert sorted(shared.outcomes.values()) == ["pass", *["unsupported"] * len(names)]


CHRONO = """
    #pragma once
    #include <ratio>
    namespace std { namespace chrono {
    template <class _Rep, class _R1 = ratio<1>> struct duration {
      using period = __ratio::__checked<_R1>;
      static constexpr intmax_t __common = __common_factor(milli::num, milli::den);
    };
    using minutes = duration<long, ratio<60>>;
    static_assert(ratio_less<milli, kilo>::value, "");
    }}
"""
HELPER = "constexpr intmax_t __common_factor(intmax_t __x, intmax_t __y) { return __ratio::__gcd(__x, __y); }"


def beside_chrono(cxx, helper=HELPER, change=("", ""), status=0):
    library = plant({"add": helper})
    write(library / "chrono", CHRONO.replace(*change))
    write(library / "thread", "#include <chrono>\nnamespace std { class thread; }\n")
    options = [*alone(library, cxx=need(cxx)), "--filter=_others/(chrono|thread|climits)$"]
    shared, isolated = (run(*options, *how, status=status) for how in ([], ["--isolate"]))
    assert shared.outcomes == isolated.outcomes
    assert shared.outcomes.pop("using.headers/after_others/climits") == "pass"
    assert shared.outcomes.pop("using.headers/before_others/climits") == "pass"
    return shared


@pytest.mark.parametrize("cxx", ["g++-12", "clang++-22"])
@pytest.mark.parametrize(
    "helper", ["", HELPER.replace("__y)", "__y, int)", 1)], ids=["deleted", "changed"]
)
def test_a_helper_that_another_header_needs_is_part_of_ratio(helper, cxx):
    done = beside_chrono(cxx, helper, status=1)
    assert set(done.outcomes.values()) == {"fail"} and "NO: 1 defect" in done.stdout
    assert "__common_factor" in done.stdout and "Either header may be at fault" in done.stdout


@pytest.mark.parametrize("period", ["ratio<60, 0>", "const ratio<60>"])
def test_a_header_that_misuses_ratio_is_red_and_no_culprit_is_named(period):
    change = ("using minutes", f"duration<long, {period}> __broken;\nusing minutes")
    done = beside_chrono("g++-12", change=change, status=1)
    assert "[res.on.headers]/1" in done.stdout and "Either header may be at fault" in done.stdout
    assert "<ratio> breaks" not in done.stdout


def test_an_older_release_of_the_header_is_not_accused_over_a_newer_library():
    write("old/ratio", Path(need_path("/usr/include/c++/12/ratio")).read_text())
    options = ["--cxx", need_path(ROOT / "build/debian-13/run/g++-14"), "--include=old", "--strict"]
    done = run(*options, "--filter=before_others/(chrono|cstddef)$")
    assert list(done.outcomes.values()) == ["unsupported", "pass"]


@pytest.mark.parametrize("cxx", ["g++-12", "clang++-22"])
@pytest.mark.parametrize(
    "change",
    [
        ("#include <ratio>", "#include <ratio>\n#error too old a compiler"),
        ("#include <ratio>", "#include <ratio>\n#include <no_such_runtime.h>"),
        ("ratio<60>>;", "ratio<60>>"),
        ("= duration<long,", "= durtion<long,"),
        ("using minutes", "using minutes = int;\nusing minutes"),
        ("class _R1 =", "class _R2 ="),
        ("using minutes", "constexpr bool __newer = __is_of_a_newer_compiler(int);\nusing minutes"),
    ],
    ids=["directive", "include", "semicolon", "typo", "twice", "parameter", "builtin"],
)
def test_a_header_that_is_broken_for_its_own_reasons_is_named_as_not_tested(change, cxx):
    done = beside_chrono(cxx, change=change)
    assert set(done.outcomes.values()) == {"unsupported"}
    assert "not tested: <chrono>, <thread>\n" in done.stdout


@pytest.mark.parametrize(("release", "helper"), [(22, "__ratio_gcd"), (14, "__is_ratio")])
def test_a_real_library_that_loses_a_helper_is_in_violation(release, helper):
    if release == 22:
        *options, _, headers = libcxx(22)
    else:
        options = ["--cxx", need_path(ROOT / "build/debian-13/run/g++-14")]
        headers = ROOT / "build/debian-13/usr/include/c++/14"
    header = shutil.copytree(headers, Path("fork")) / "ratio"
    header.write_text(re.sub(rf"\b{helper}\b", "__gone", header.read_text()))
    options += ["--include=fork", "--strict", "--filter=before_others/(chrono|cstddef)$"]
    done = run(*options, status=1)
    assert list(done.outcomes.values()) == ["fail", "pass"] and helper in done.stdout


def test_a_header_beneath_a_ratio_that_is_only_laid_over_it_is_the_toolchains():
    def reasons(*options):
        done = run(*options, "--filter=before_others/(mdspan|stdckdint.h)$", "--std=26")
        return {case["id"].rpartition("/")[2]: case.get("reason_kind") for case in done.cases}

    clang = need("clang++-22")
    assert reasons("--cxx", clang, "--include", plant({}))["mdspan"] == "toolchain-header"
    assert reasons(*alone("exact", cxx=clang, std=None))["mdspan"] == "lacks-header"
