"""In a vendor's own runner, an export fails only the files about the library's known defects."""

from pathlib import Path

import pytest
from helpers import ROOT, exhaustive, libcxx, need_path, tool
from vendor_runners import dejagnu, libcxx_lit

ANY_OPERAND = {"operands", "subtract_divide_r2"}


def failing(results):
    assert len(results) > 20
    return {
        Path(path).name.split(".")[0].removesuffix("_neg") for path in results if not results[path]
    }


@pytest.mark.parametrize(
    ("version", "std", "known"),
    [
        (19, "c++11", set()),
        exhaustive(19, "c++17", set()),
        exhaustive(19, "c++23", set()),
        exhaustive(18, "c++17", ANY_OPERAND),
    ],
)
def test_libcxxs_own_runner(version, std, known):
    _, cxx, _, _, headers = libcxx(version)
    tool("export", "tree", "--for=libc++")
    assert failing(libcxx_lit("tree", cxx, f"-I {headers}", std)) == known


@pytest.mark.parametrize(
    ("cxx", "std", "known"),
    [
        (ROOT / "build/debian-13/run/g++-14", "gnu++11", {"subtract_divide_r2"}),
        exhaustive("/usr/bin/g++-12", "gnu++17", ANY_OPERAND),
    ],
)
def test_libstdcxxs_own_runner(cxx, std, known):
    tool("export", "tree", "--for=libstdc++")
    assert failing(dejagnu("tree", need_path(cxx), std)) == known
