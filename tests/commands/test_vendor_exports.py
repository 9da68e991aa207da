"""A vendor's export is small, and real compilers agree with its marks. No runner is needed here."""

import fnmatch
import re
from pathlib import Path

import pytest
from helpers import MODELS, ROOT, exhaustive, gcc, libcxx, need, need_path, sh, tool, write
from ratio_conformance.basics.files import read_toml
from ratio_conformance.cases.export import selection
from ratio_conformance.cases.model import Kind
from ratio_conformance.cases.suite import load_suite

VERIFY = ["-Xclang", "-verify", "-Xclang", "-verify-ignore-unexpected=note", "-ferror-limit=0"]
WARNINGS = ["-Werror", "-Wall", "-Wextra", "-Wshadow", "-Wundef"]


def export(vendor, *options):
    said = tool("export", "tree", "--for", vendor, *options).stdout
    return said, sorted(path for path in Path("tree").rglob("*") if path.is_file())


def test_the_selection_names_cases_of_the_kind_that_each_test_expects():
    batches = load_suite().select(quick=True)
    ids = [case.id for batch in batches for case in batch.cases]
    for table in read_toml(Path(selection.__file__).with_suffix(".toml"), 1).tables("test"):
        for pattern in table.texts("cases") + table.texts("libstdc++"):
            assert fnmatch.filter(ids, pattern), pattern
    for test in selection.tests_for("libstdc++", batches):
        assert {batch.kind is Kind.ILL_FORMED for batch in test.batches} == {bool(test.flaw)}
        assert all(batch.requirement.paragraph.startswith("ratio.") for batch in test.batches)


@pytest.mark.parametrize(("vendor", "width"), [("libc++", 120), ("libstdc++", 80)])
def test_an_export_is_small_and_holds_the_cases_that_it_counts(vendor, width):
    said, files = export(vendor)
    text = "".join(file.read_text() for file in files)
    assert len(text.splitlines()) <= 1500
    for line in text.splitlines():
        if line.startswith("//"):
            assert len(line) <= width, line
        elif not line.startswith("#"):  # No line ends inside template arguments.
            assert line.count("<") - line.count(" < ") == line.count(">") - line.count(" > "), line
    cases = re.findall(r"(?m)^static_assert\(|^bool \w+ = bind|\bbad\d+\b", text)
    assert f"{len(files)} files with {len(cases)} of" in said
    assert not re.search(r"support/|\bsame<|bool_base|RUN:|\{\{\}\}| -w\b", text)


@pytest.mark.parametrize("std", ["c++11", exhaustive("c++17"), "c++26"])
def test_what_must_compile_does_so_without_a_warning(std):
    _, files = export("libc++")
    write("support/test_macros.h", f"#define TEST_STD_VER {std[-2:]}\n")
    files = [file for file in files if ".pass." in file.name]
    assert len(files) > 5
    library = [f"-isystem{MODELS / 'exact'}", "-Isupport"]
    sh(need("clang++-22"), f"-std={std}", "-fsyntax-only", *WARNINGS, *library, *files)


@pytest.mark.parametrize(("version", "std"), [(19, "c++17"), (22, "c++26")])
def test_libcxx_gives_each_diagnostic_that_is_marked_and_no_other(version, std):
    _, cxx, _, _, headers = libcxx(version)
    files = [file for file in export("libc++")[1] if ".verify." in file.name]
    assert len(files) > 10
    sh(cxx, f"-std={std}", "-nostdinc++", f"-I{headers}", "-fsyntax-only", *VERIFY, *files)


def test_libcxxs_folder_for_all_libraries_holds_only_what_the_standard_requires():
    _, files = export("libc++")
    own = {file.name.split(".")[0] for file in files if file.parts[3] == "libcxx"}
    assert own == {"large_intermediates", "large_operands"}
    shared = [file for file in files if file.parts[3] == "std" and ".pass." in file.name]
    write("support/test_macros.h", "#define TEST_STD_VER 17\n")
    library = [f"-isystem{MODELS / 'timid'}", "-Isupport"]
    sh(gcc(), "-std=c++17", "-fsyntax-only", *library, *shared)


@pytest.mark.slow
@pytest.mark.parametrize(("right", "wrong", "failing"), [("R1", "R2", 3), ("R2", "R1", 4)])
def test_libcxx_must_name_the_operand_that_is_wrong(right, wrong, failing):
    _, cxx, _, _, headers = libcxx(19)
    header = Path(headers, "ratio").read_text()
    write("over/ratio", header.replace(f"requires {right} to", f"requires {wrong} to"))
    files = [file for file in export("libc++")[1] if "not_a_ratio" in file.name]
    check = [cxx, "-std=c++17", "-nostdinc++", "-Iover", f"-I{headers}", "-fsyntax-only", *VERIFY]
    assert sum(sh(*check, file, status=None).returncode for file in files) == failing


def test_libstdcxx_gives_each_diagnostic_that_is_marked_and_no_other():
    cxx = need_path(ROOT / "build/debian-13/run/g++-14")
    files = [file for file in export("libstdc++")[1] if "_neg" in file.name]
    assert len(files) > 10
    for file in files:
        text = file.read_text()
        said = sh(cxx, "-std=c++17", "-fsyntax-only", file, status=None).output
        if "xfail" in text:
            assert not said
            continue
        for number, line in enumerate(text.splitlines(), 1):
            if mark := re.search(r'dg-error "(.*?)"(.*)', line):
                place = "/ratio:" if " 0 }" in line else f"{file.name}:{number}:"
                assert re.search(f"{place}.*{mark[1]}", re.sub("[\u2018\u2019]", "'", said)), line
        named = "|".join(re.findall(r'dg-(?:error|prune-output) "(.*?)"', text)).replace("'", ".")
        assert not [each for each in re.findall("error: .*", said) if not re.search(named, each)]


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
