"""Real libraries give the results that docs/findings.md reports."""

import os
import re
import shutil
from pathlib import Path

import pytest
from helpers import (
    FEW,
    MODELS,
    ROOT,
    gcc,
    libcxx,
    model,
    need,
    need_path,
    plant,
    run,
    sh,
    tool,
    write,
)

pytestmark = pytest.mark.slow

OPERANDS = [f"ratio.general/p2/{kind}/less_first" for kind in ("lookalike", "const", "derived")]
SUMS = [
    "ratio.arithmetic/p2/disputed/add_common_numerator",
    "ratio.arithmetic/p2/disputed_coprime/add_to_one_sixth",
    "ratio.arithmetic/p2/intermediate_too_large/add_halves_of_max",
    "ratio.arithmetic/p2/intermediate_too_large/add_half_to_half_of_max",
]
MACROS = [f"version.syn/from_ratio/cpp_lib_{name}" for name in ("ratio", "freestanding_ratio")]
CASES = OPERANDS + SUMS + MACROS
TABLE = f"--filter=^({'|'.join(CASES)})$"


def row(done):
    return " ".join(done.outcomes[case] for case in CASES)


def toolchain(done):
    return done.results["runs"][0]["toolchain"]


@pytest.mark.parametrize(
    ("cxx", "flags", "version", "target"),
    [
        ("g++-11", "", "11", "x86_64-linux"),
        ("g++-12", "-m32", "12", "i386-linux"),
        ("aarch64-linux-gnu-g++-12", "", "12", "aarch64-linux"),
        ("x86_64-w64-mingw32-g++-posix", "", "12", "x86_64-windows-gnu"),
        ("clang++-14", "", "12", "x86_64-linux"),
        ("clang++-22", "--gcc-install-dir=/usr/lib/gcc/x86_64-linux-gnu/11", "11", "x86_64-linux"),
    ],
)
def test_libstdcxx(cxx, flags, version, target):
    if flags:
        need_path("/usr/include/c++/11" if version == "11" else "/usr/lib32/libc.so")
    done = run("--cxx", need(cxx), "--cxxflags", flags, "--stdlib=libstdc++", TABLE)
    macros = "fail fail" if cxx == "clang++-22" else "unsupported unsupported"
    assert row(done) == f"fail fail fail pass pass pass pass {macros}"
    found = toolchain(done)
    assert (found["library"], found["library_version"]) == ("libstdc++", version)
    assert found["target"] == target


@pytest.mark.parametrize("version", [14, 16, 17, 18, 19, 22])
def test_libcxx(version):
    done = run(*libcxx(version), "--stdlib=libc++", TABLE)
    operands = "fail fail fail" if version < 19 else "pass pass pass"
    macros = "unsupported unsupported" if version < 17 else "pass fail"
    assert row(done) == f"{operands} pass refused pass refused {macros}"
    assert toolchain(done)["library_version"] == str(version)
    assert toolchain(done)["std"] == ("c++23" if version < 17 else "c++26")


def test_all_of_libstdcxx_12_is_one_known_defect_and_a_copy_needs_a_short_list():
    Path("fork").mkdir()
    shutil.copy(need_path("/usr/include/c++/12/ratio"), "fork")
    done = run("--cxx", need("g++-12"), "--std=11", "--include=fork")
    assert "Conforms  NO: 1 defect, in ratio.general/2\n" in done.stdout
    assert done.stdout.count("Known defect") == 1 and "PR110593" in done.stdout
    assert "Gate      passed" in done.stdout and len(done.stdout.splitlines()) <= 45
    for name in ("markdown", "html"):
        assert "PR110593" in tool("report", "out", f"--format={name}").stdout

    tool("bless", "out", "--expected-failures=list.toml")
    text = Path("list.toml").read_text()
    assert len(text.splitlines()) <= 50 and text.count("[[failure]]") == 1 and "version" not in text
    bundled = shutil.copy(ROOT / "expected-failures/libstdc++.toml", "bundled.toml")
    for each in ("list.toml", bundled):
        assert "no change" in tool("bless", "out", "--expected-failures", each).stdout
    run(
        "--cxx",
        need("g++-11"),
        "--include=fork",
        "--filter=p2/lookalike",
        "--expected-failures=list.toml",
    )


@pytest.mark.parametrize(("major", "release"), [("12", "12.4.0"), ("14", "14.2.0")])
def test_all_of_debian_13s_libstdcxx_is_as_listed(major, release):
    done = run("--cxx", need_path(ROOT / f"build/debian-13/run/g++-{major}"))
    assert f"libstdc++ {release} with gcc {release}" in done.stdout and "Assumed" not in done.stdout
    accepted = [c["id"] for c in done.cases if c["outcome"] == "fail" and "general" in c["id"]]
    assert "ratio.general/p2/lookalike/subtract_second" in accepted
    assert all("/subtract_" in case or "/divide_" in case for case in accepted)


def test_the_program_for_the_libstdcxx_report_compiles_though_it_must_not():
    program = re.search(r"```cpp\n(.*?)```", (ROOT / "docs/findings.md").read_text(), re.S)[1]
    source = write("bug.cpp", program)
    sh(need_path(ROOT / "build/debian-13/run/g++-14"), "-fsyntax-only", source)
    sh(gcc(), "-fsyntax-only", f"-I{MODELS / 'exact'}", source, status=1)


def test_libcxx_22_is_as_listed(sample):
    done = run(*libcxx(22), *sample)
    assert {c["paragraph"] for c in done.cases if c["outcome"] == "fail"} == {"version.syn"}
    assert "NO: 1 defect, in" in done.stdout and done.stdout.count("Known defect") == 1
    reasons = {c["reason_kind"] for c in done.cases if c["outcome"] == "unsupported"}
    assert reasons == {"lacks-feature", "lacks-header", "toolchain-header", "as-in-plain-build"}
    assert not any("untested" in case for case in done.cases)


def test_msvc_stl_checkout():
    if not os.environ.get("MSVC_STL_DIR"):
        pytest.skip("MSVC_STL_DIR names no checkout of microsoft/STL")
    done = run("--msvc-stl", os.environ["MSVC_STL_DIR"], "--cxx", need("clang-cl-22"))
    assert row(done) == "pass pass pass refused refused refused refused fail pass"
    assert "not cl.exe" in done.stdout


def test_a_checkout_gets_the_stand_in_headers():
    """With a made-up checkout, as the project holds no vendor's code."""
    inc = plant(
        {"change": [["#define _EXACT_RATIO", "#define _EXACT_RATIO\n#include <yvals_core.h>"]]},
        "stl/inc",
    )
    sh("cp", "-r", f"{ROOT}/tests/models/base/.", inc)
    core = "#include <vcruntime.h>\n#include <xkeycheck.h>\n#include <string.h>\n"
    core += 'static_assert(_HAS_CXX17 && !_HAS_CXX20, "");\n'
    write(inc / "yvals_core.h", core + "#define _RATIO_\n#define _MSVC_STL_UPDATE 209901L\n")
    done = run("--msvc-stl", ".", "--cxx", need("clang++-22"), "--std=17", "--filter", FEW)
    assert set(done.outcomes.values()) == {"pass"}
    assert (toolchain(done)["library"], toolchain(done)["compiler"]) == ("msvc-stl", "clang-cl")
    assert "not a checkout" in run("--msvc-stl", "out", "--cxx=clang++-22", status=2).stderr


def test_cl_style_driver_judges_all_three_kinds_in_the_true_mode():
    library = plant("zero-divided-by-zero-is-zero")
    options = model(library, cxx=need("clang-cl-22"), std="all")
    done = run(*options, "--filter", FEW + "|freestanding/atto", status=1)
    assert [r["toolchain"]["std"][-2:] for r in done.results["runs"]] == [
        "14",
        "17",
        "20",
        "23",
        "26",
    ]
    assert "no c++11 mode" in done.results["not_run"][0]["reason"]
    failed = {case["id"] for case in done.cases if case["outcome"] == "fail"}
    assert failed == {"ratio.arithmetic/p1/divide_by_zero/zero"}
    assert done.outcomes["compliance/freestanding/atto"] == "pass"
    refused = run(*model("timid", cxx="clang-cl-22"), "--filter=lwg948")
    assert set(refused.outcomes.values()) == {"refused"}


def test_cl_style_driver_does_not_pass_over_an_unknown_flag():
    done = run(*model("exact", cxx=need("clang-cl-22")), "--cxxflags=-fno-such-flag", status=2)
    assert "-fno-such-flag" in done.stderr


def test_boost_ratio_is_tested_against_its_own_integral_constant():
    need_path("/usr/include/boost/ratio.hpp")
    cases = "less/smaller$|p1/add/cancels|zero_denominator/one|local_names/arithmetic"
    done = run("--header=boost/ratio.hpp", "--namespace=boost", "--filter", cases, status=1)
    assert done.outcomes == {
        "ratio.comparison/p1/less/smaller": "pass",
        "ratio.ratio/p1/zero_denominator/one": "pass",
        "ratio.arithmetic/p1/add/cancels": "fail",  # A derived class, not an alias.
        "macro.names/local_names/arithmetic": "unsupported",
    }
    assert toolchain(done)["library"] == "boost"


def test_a_library_in_a_nested_namespace_with_the_standard_integral_constant():
    text = (ROOT / "tests/models/exact/ratio").read_text()
    write(
        "lib/my/ratio.h",
        text.replace("namespace std {", "namespace my::math { using namespace std;"),
    )
    options = ["--header=my/ratio.h", "--namespace=my::math", "--filter", FEW + "|less/smaller"]
    assert set(run(*model(Path("lib").absolute()), *options).outcomes.values()) == {"pass"}


@pytest.mark.quick
def test_a_strangers_header_does_not_inherit_the_systems_expected_failures():
    done = run("--cxx", need("g++-12"), "--include", ROOT / "tests/models/exact", TABLE)
    assert toolchain(done)["library"] == "unidentified"
    assert row(done).startswith("pass pass pass")


@pytest.mark.quick
def test_the_wrong_standard_library_is_refused():
    done = run("--cxx", need("g++-12"), "--stdlib=libc++", status=2)
    assert "includes libstdc++" in done.stderr


def test_discover_writes_a_matrix_that_runs(tmp_path):
    Path("bin").mkdir()
    for name in ("g++-11", "g++-12"):
        Path("bin", name).symlink_to(shutil.which(need(name)))
    Path("bin/c++").symlink_to("g++-12")
    write("bin/g++-99", "#!/bin/sh\nexit 1\n").chmod(0o755)
    tool("discover", "--output=matrix.toml", env=os.environ | {"PATH": str(tmp_path / "bin")})
    done = run("--matrix=matrix.toml", "--std=17", "--filter=example")
    assert [run["toolchain"]["library_version"] for run in done.results["runs"]] == ["11", "12"]


def test_the_debian_matrix_runs():
    for program in ("g++-11", "aarch64-linux-gnu-g++-12", "x86_64-w64-mingw32-g++-posix"):
        need(program)
    need_path(ROOT / "build/debian-13")
    for version in (13, 14, 15, 16, 17, 18, 19, 22):
        libcxx(version)
    done = run("--matrix", ROOT / "matrices/debian.toml", "--std=c++26", "--filter=version.syn")
    assert len(done.results["runs"]) == 8
    assert "Not run: gcc-11 c++26: the compiler has no c++26 mode" in done.stdout


def test_a_c_library_may_respell_its_macros():
    """musl spells NULL anew in each header, and a <ratio> may include <cstdlib>."""
    zig = Path(need_path(ROOT / "build/zig/ziglang/lib/libc/include"))
    musl = [f"-idirafter {zig / name}" for name in ("x86_64-linux-musl", "generic-musl")]
    library = plant({"change": [["#include <climits>", "#include <climits>\n#include <stdlib.h>"]]})
    write(library / "cstddef", "#include <stddef.h>\nnamespace std { using ::size_t; }\n")
    options = [
        *model(library, cxx=need("clang++-19")),
        f"--cxxflags=-nostdinc++ -nostdlibinc {' '.join(musl)}",
    ]
    done = run(*options, "--filter=program_(assert|macros)")
    assert set(done.outcomes.values()) == {"pass"}
