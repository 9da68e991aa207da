"""In a vendor's own runner an export passes, and its negative tests fail when they are spoilt."""

import re
from pathlib import Path

import pytest
from helpers import ROOT, exhaustive, libcxx, need_path, tool, write
from vendor_runners import dejagnu, libcxx_lit

GCC_14 = ROOT / "build/debian-13/run/g++-14"
OPERANDS = {"operand_not_a_ratio", "operand_not_a_ratio_v"}
VENDORS = pytest.mark.parametrize("vendor", ["libc++", "libstdc++"])


def failing(results):
    return {
        Path(path).name.split(".")[0].removesuffix("_neg") for path in results if not results[path]
    }


def negative_tests(vendor):
    tool("export", "tree", "--for", vendor, r"--filter=\.fail\.cpp")
    files = sorted(Path("tree").rglob("*.c[cp]*"))
    assert len(files) > 10
    return files


def run_with_overlay(vendor):
    """Runs the tests with the folder `over` ahead of the library."""
    over = Path("over").absolute()
    if vendor == "libc++":
        _, cxx, _, _, headers = libcxx(19)
        return libcxx_lit("tree", cxx, f"-I {over} -I {headers}")
    return dejagnu("tree", need_path(GCC_14), "gnu++17", f"-I{over}")


@pytest.mark.parametrize(
    ("version", "std", "known"),
    [
        (19, None, set()),
        *(exhaustive(19, f"c++{year}", set()) for year in (11, 14, 17, 20, 23)),
        exhaustive(22, None, set()),
        exhaustive(18, None, {*OPERANDS, "second_operand_not_a_ratio"}),
    ],
)
def test_libcxxs_own_runner(version, std, known):
    _, cxx, _, _, headers = libcxx(version)
    tool("export", "tree", "--for=libc++")
    results = libcxx_lit("tree", cxx, f"-I {headers}", std)
    assert len(results) > 20 and failing(results) == known


@pytest.mark.parametrize(
    ("cxx", "std", "known"),
    [
        (GCC_14, None, set()),
        *(exhaustive(GCC_14, f"gnu++{year}", set()) for year in (11, 26)),
        exhaustive("/usr/bin/g++-12", None, OPERANDS),
    ],
)
def test_libstdcxxs_own_runner(cxx, std, known):
    tool("export", "tree", "--for=libstdc++")
    results = dejagnu("tree", need_path(cxx), std)
    assert len(results) > 20 and failing(results) == known


def declaration(name):
    """Matches the start of the declaration of this name, up to the facility that it uses."""
    return rf"(?m)^(?=\w(.*,\n)?.*\b{name}\b).*?(ratio\w*|yocto|exa)"


@VENDORS
@pytest.mark.parametrize(
    ("old", "new"),
    [
        pytest.param(declaration("good1"), r"\g<0>o", id="misspelt-control"),
        pytest.param(declaration("bad1"), r"\g<0>o", id="misspelt-case"),
        pytest.param(declaration("bad1"), "This is not C++", id="not-cxx"),
        pytest.param(r"\Z", 'static_assert(false, "unrelated");\n', id="unrelated-error"),
    ],
)
def test_a_spoilt_negative_test_fails(vendor, old, new):
    files = negative_tests(vendor)
    for file in files:
        text, changes = re.subn(old, new, file.read_text(), count=1)
        assert changes, file
        file.write_text(text)
    assert list(run_with_overlay(vendor).values()) == [False] * len(files)


@VENDORS
def test_no_negative_test_passes_on_a_header_that_is_only_an_error(vendor):
    files = negative_tests(vendor)
    write("over/ratio", "#error\n")
    assert list(run_with_overlay(vendor).values()) == [False] * len(files)


@VENDORS
def test_a_warning_about_a_prefix_is_not_its_absence(vendor):
    tool("export", "tree", "--for", vendor, "--filter=ratio.si/p1")
    assert list(run_with_overlay(vendor).values()) == [True]
    yocto = 'namespace std { using yocto [[deprecated("error")]] = ratio<1>; }'
    if vendor == "libc++":
        header = Path(libcxx(19)[-1], "ratio").read_text()
    else:
        header = "#include_next <ratio>\n"
    write("over/ratio", f"#pragma GCC system_header\n{header}\n{yocto}\n")
    assert list(run_with_overlay(vendor).values()) == [False]
