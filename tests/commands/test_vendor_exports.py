"""A vendor's export gives the harness's verdicts, case by case. No runner is needed here."""

import fnmatch
import re
from pathlib import Path

import pytest
from helpers import MODELS, ROOT, exhaustive, libcxx, need, need_path, run, sh, tool, write
from ratio_conformance.cases.suite import load_suite

VERIFY = ["-Xclang", "-verify", "-Xclang", "-verify-ignore-unexpected=note", "-ferror-limit=0"]
WARNINGS = ["-Werror", "-Wall", "-Wextra", "-Wshadow", "-Wundef"]
GCC_14 = ROOT / "build/debian-13/run/g++-14"
NEGATIVE = r"^suite/(?!.*(sweep|ndebug)).*\.fail\.cpp"
# Among these are cases that hide each other in every library.
FEW_NEGATIVE = (
    r"p2/(const|const_v|reference)\.comp|p1/(zero_denominator|most_negative|divide_by_zero)\.comp"
    r"|(product|quotient)_too_large/wraps|extreme_absent/yotta"
)


@pytest.fixture
def negative(request):
    return f"--filter={NEGATIVE if request.config.getoption('--exhaustive') else FEW_NEGATIVE}"


def export(vendor, *options):
    said = tool("export", "tree", "--for", vendor, *options).stdout
    return said, sorted(path for path in Path("tree").rglob("*") if path.is_file())


def marked(file):
    """The cases that are marked as ill-formed, by line: the end of each one's id."""
    found, namespace = {}, ""
    for number, line in enumerate(file.read_text().splitlines(), 1):
        if opened := re.fullmatch(r"namespace test_(\w+) \{", line):
            namespace = opened[1]
        if case := re.search(r"(\w+) = .*; // (expected-|\{ dg-error)", line):
            found[number] = f"{namespace}_{case[1]}"
    return found


def violations(*options):
    outcomes = run(*options, "--strict", "-j1", status=None).outcomes
    assert outcomes and "error" not in outcomes.values()
    return {
        case.partition("/")[2].replace("/", "_") for case in outcomes if outcomes[case] == "fail"
    }


@pytest.mark.parametrize("vendor", ["libc++", "libstdc++"])
def test_few_files_hold_every_written_case_that_is_not_named_as_left_out(vendor):
    said, files = export(vendor)
    assert len(files) <= 40
    assert {file.suffix for file in files} == {".cpp" if vendor == "libc++" else ".cc"}
    left_out = re.findall(r"(?m)^  (\S+)$", said)
    assert "ratio.arithmetic/p2/lwg948/*" in left_out
    kept = [
        case
        for batch in load_suite().select(quick=True)
        for case in batch.cases
        if not any(fnmatch.fnmatchcase(case.id, pattern) for pattern in left_out)
    ]
    assert f"{len(files)} files with {len(kept)} of" in said
    text = "".join(file.read_text() for file in files)
    unmarked = re.findall(r'(?m)^static_assert\(.*"\w+"\);$', text)
    unmarked += re.findall(r"(?m)^namespace (?!test_)\w+ \{$", text)
    for file in (file for file in files if "link" in file.name):
        unmarked += re.findall(r"(?m)^const bool \w+ = ", file.read_text())
    assert len(unmarked) + sum(len(marked(file)) for file in files) == len(kept)
    assert not re.search(r"support/|\bsame<|bool_base", text)


@pytest.mark.parametrize("std", ["c++11", exhaustive("c++17"), "c++26"])
def test_what_must_compile_does_so_without_a_warning(std):
    _, files = export("libc++")
    write("support/test_macros.h", f"#define TEST_STD_VER {std[-2:]}\n")
    write("support/version", (MODELS / "base/version").read_text())
    files = [file for file in files if ".pass." in file.name]
    files = [file for file in files if std not in re.search("UNSUPPORTED.*", file.read_text())[0]]
    assert len(files) > 10
    library = [f"-isystem{MODELS / 'exact'}", "-Isupport"]
    sh(need("clang++-22"), f"-std={std}", "-fsyntax-only", *WARNINGS, *library, *files)


@pytest.mark.parametrize("version", [18, 19, exhaustive(22)])
def test_clang_misses_an_error_in_just_the_cases_that_the_harness_fails(version, negative):
    _, cxx, _, _, headers = options = libcxx(version)
    write("support/test_macros.h", "#define TEST_STD_VER 17\n")
    check = [cxx, "-std=c++17", "-nostdinc++", f"-I{headers}", "-Isupport", "-fsyntax-only", "-w"]
    missed = set()
    for file in export("libc++", negative)[1]:
        sh(*check, *VERIFY, file)
        for macro in re.findall(r"RUN: %\{verify\} (\S+)", file.read_text()):
            done = sh(*check, *VERIFY, macro, file, status=None)
            lines = re.findall(r"(?:Line |directive at \S+:)(\d+)", done.output)
            assert bool(lines) == bool(done.returncode), done.output
            missed |= {marked(file)[int(line)] for line in lines}
    assert missed == violations(*options, "--std=17", negative)
    assert bool(missed) == (version == 18)


@pytest.mark.parametrize("library", ["12", "14", "exact", "permissive"])
def test_gcc_is_silent_on_just_the_cases_that_the_harness_fails(library, negative):
    cxx = need_path(GCC_14) if library == "14" else need("g++-12")
    folders = [] if library.isdigit() else [MODELS / library]
    check = [cxx, "-std=c++17", "-fsyntax-only", "-w", *(f"-I{folder}" for folder in folders)]
    exported, silent = set(), set()
    for file in export("libstdc++", negative)[1]:
        said = sh(*check, file, status=None).output
        pattern = re.search(r'dg-error "(.*?)"', file.read_text())[1]
        lines = set(map(int, re.findall(rf"{re.escape(file.name)}:(\d+):.*{pattern}", said)))
        assert lines <= marked(file).keys(), said
        exported |= set(marked(file).values())
        silent |= {case for line, case in marked(file).items() if line not in lines}
    includes = [f"--include={folder}" for folder in folders]
    assert silent == exported & violations("--cxx", cxx, "--std=17", *includes, negative)
    assert bool(silent) == (library != "exact")


@pytest.mark.parametrize("option", ["--std=17", "--intmax-bits=64", "--header=a", "--namespace=a"])
def test_options_of_the_plain_export_are_refused(option):
    said = tool("export", "tree", "--for=libc++", option, status=2).stderr
    assert f"--for takes no {option.partition('=')[0]}" in said


def test_a_vendors_own_files_are_safe():
    assert (
        "may refuse" in tool("export", "tree", "--for=libc++", "--filter=lwg948", status=2).stderr
    )
    assert not Path("tree").exists()
    _, [file] = export("libstdc++", "--filter=p1/add/")
    write(file, "Theirs.")
    tool("export", "tree", "--for=libstdc++", status=2)
    assert [path.read_text() for path in Path("tree").rglob("*.cc")] == ["Theirs."]
    export("libstdc++", "--force")
    assert "ratio_add" in file.read_text()
