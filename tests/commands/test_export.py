"""Exported files need nothing of ours, and give the harness's verdicts."""

import json
import re
import sys
from pathlib import Path

import pytest
from helpers import MODELS, VARIANTS, another_python, gcc, libcxx, need, plant, run, sh, tool, write

LIT = [sys.executable, "-c", "from lit.main import main; main()"]
SAMPLE = r"p1/add/|version.syn|lookalike(_v)?/(add|less)|sweep/subtract_const_second|disputed(_coprime)?/add|overflow_v/less_ab|ratio.si|link"
WARNINGS = ["-Wall", "-Wextra", "-Wshadow", "-Wundef", "-Wunused-const-variable"]


def manifest():
    return json.loads(Path("tests/manifest.json").read_text())


def snapshot(folder):
    return {p.relative_to(folder): p.read_bytes() for p in Path(folder).rglob("*") if p.is_file()}


@pytest.mark.slow
@pytest.mark.parametrize("library", ["libstdc++", "libc++"])
def test_stock_lit_gives_the_harnesss_verdicts(library, request):
    options = (
        ["--cxx", need("g++-12"), "--std=17"]
        if library == "libstdc++"
        else [*libcxx(22), "--std=26"]
    )
    selection = f"--filter={'' if request.config.getoption('--exhaustive') else SAMPLE}"
    done = run(*options, "--strict", selection, status=1)
    tool("export", "tests", options[-1], selection)
    write(
        "tests/lit.cfg.py",
        re.search(r"```python\n(.*?)```", Path("tests/README.md").read_text(), re.S)[1],
    )
    command = done.results["runs"][0]["toolchain"]["command"]
    sh(*LIT, "tests", f"-Dcxx={command}", "-o", "lit.json", status=1, timeout=7200)
    found = {
        test["name"].removeprefix("ratio :: "): test["code"]
        for test in json.loads(Path("lit.json").read_text())["tests"]
    }
    assert found == {
        each["file"]: "FAIL"
        if any(done.outcomes[case] == "fail" for case in each["cases"])
        else "PASS"
        for each in manifest()["files"]
        if ".compile." in each["file"]
    }
    assert set(found.values()) == {"PASS", "FAIL"}


@pytest.mark.slow
@pytest.mark.parametrize(("cxx", "std"), [("g++-12", "c++11"), ("clang++-22", "c++26")])
def test_files_that_must_compile_draw_no_warning(cxx, std):
    tool("export", "tests", "--std", std, r"--filter=\.pass\.cpp")
    flags = [
        f"-std={std}",
        "-Wall",
        "-Wextra",
        "-Werror",
        f"-isystem{MODELS / 'exact'}",
        f"-isystem{MODELS / 'base'}",
    ]
    files = sorted(Path("tests").rglob("*.compile.pass.cpp"))
    assert len(files) > 45
    sh(need(cxx), "-fsyntax-only", *flags, *files)


@pytest.mark.parametrize("cxx", ["g++-12", "clang++-22"])
def test_no_warning_can_pass_for_a_rejection(cxx, request):
    few = (
        "p2/const(_v)?/less_(v_)?first|lookalike/add_first|zero_denominator/one|lwg948"
        "|sum_too_large/one_past_max$|most_negative/both|p1/overflow_v/less_above_one"
        "|sweep/less_(v_)?volatile_twice|sweep_no_quotient/divide_1over1_"
        "|sweep_overflow/less_(v_)?9223372036854775807"
    )
    selection = r"\.(fail|refusable)\.cpp" if request.config.getoption("--exhaustive") else few
    tool("export", "tests", "--std=17", f"--filter={selection}")
    files = sorted(Path("tests").rglob("*.cpp"))
    check = [need(cxx), "-std=c++17", "-fsyntax-only", *WARNINGS, f"-isystem{MODELS / 'base'}"]
    sh(*check, f"-isystem{MODELS / 'exact'}", "-Werror", "-DCONTROL", *files)
    refusable = [file for file in files if ".refusable." in file.name]
    sh(*check, f"-isystem{MODELS / 'exact'}", "-Werror", "-DSUBJECT", *refusable)
    # A library that checks nothing accepts every file, but for those on its declarations.
    ill_formed = [file for file in files if ".fail." in file.name]
    accepted = [file for file in ill_formed if not re.search("arity_v|_absent", file.name)]
    permissive = f"-isystem{MODELS / 'permissive'}"
    assert len(accepted) >= 10
    sh(*check, permissive, "-Werror", *accepted)
    others = [file for file in files if file not in accepted]
    assert "warning:" not in sh(*check, permissive, *others, status=None).output


def test_quick_leaves_out_the_sweeps():
    tool("export", "tests", "--quick", "--filter=p1/(divide_by_zero|sweep_no_quotient)")
    assert {each["file"].split(".")[1] for each in manifest()["files"]} == {
        "arithmetic/p1/divide_by_zero"
    }


def test_the_other_forms_work_as_the_guide_says():
    tool("export", "tests", "--std=14", "--filter=members.link|before_others/numeric|lwg948")
    [linked] = Path("tests").rglob("*.two-files.cpp")
    for library, status in (
        (MODELS / "exact", 0),
        (plant("den-has-no-definition-before-cxx17"), 1),
    ):
        cxx = [gcc(), "-std=c++14", f"-I{library}"]
        sh(*cxx, "-c", linked, "-DSECOND_FILE", "-o", "second.o")
        sh(*cxx, linked, "second.o", status=status)
    [other] = Path("tests").rglob("*.other-header.cpp")
    cxx = [gcc(), "-std=c++17", "-fsyntax-only", f"-I{plant('a-class-gcd-breaks-numeric')}"]
    sh(*cxx, other, status=1)
    sh(*cxx, other, "-DCONTROL")
    [refusable] = Path("tests").rglob("*.refusable.cpp")
    for macro, status in (("NONE", 1), ("SUBJECT", 1), ("CONTROL", 0)):
        sh(
            gcc(),
            "-fsyntax-only",
            f"-I{MODELS / 'timid'}",
            f"-I{MODELS / 'base'}",
            refusable,
            f"-D{macro}",
            status=status,
        )


def test_only_what_applies_is_written_and_every_case_is_accounted_for():
    def exported(*options):
        tool("export", "tests", "--force", *options)
        files = {each["file"] for each in manifest()["files"]}
        assert files == {
            path.relative_to("tests").as_posix() for path in Path("tests").rglob("*.cpp")
        }
        return {case for each in manifest()["files"] for case in each["cases"]}

    narrow, wide = exported("--std=26"), exported("--std=26", "--intmax-bits=128")
    assert narrow | wide | set(manifest()["not_exported"]) == set(
        tool("list", "--filter=.").stdout.split()
    )
    assert "ratio.si/p1/extreme_absent/yotta" in narrow - wide
    assert not any("_v_" in case or "version.syn" in case for case in exported("--std=14"))


def test_a_library_outside_std():
    library = plant(VARIANTS["outside-std-with-its-own-base"])
    (library / "ratio").rename(library / "mine.h")
    tool("export", "tests", "--header=mine.h", "--namespace=lib", "--filter=p1/less/|macro.names")
    [file] = Path("tests").rglob("*.cpp")
    sh(gcc(), "-fsyntax-only", f"-I{library}", file)


@pytest.mark.slow
def test_the_same_bytes_each_time_and_nothing_is_overwritten_unasked():
    for folder in ("tests", "again", "tests"):
        tool("export", folder, "--filter=ratio.si|sweep_no_quotient", env=another_python())
    assert snapshot("tests") == snapshot("again")
    write("mine/README.md", "Ours.")
    assert "mine/README.md" in tool("export", "mine", "--filter=ratio.si", status=2).stderr
    assert snapshot("mine") == {Path("README.md"): b"Ours."}
