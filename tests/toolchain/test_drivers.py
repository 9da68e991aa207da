"""Compilers that are neither GCC nor Clang on the host."""

import os
import shutil
from pathlib import Path

import pytest
from helpers import FEW, MODELS, ROOT, model, need, need_path, plant, run, tool, write

pytestmark = pytest.mark.slow

SAMPLE = FEW + "|p2/lookalike/add|p1/add/|zero_denominator/"


def failures(done):
    return {case["id"] for case in done.cases if case["outcome"] != "pass"}


def zig():
    return f"'{need_path(ROOT / 'build/zig/ziglang/zig')}' c++"


@pytest.mark.parametrize(
    "compiler",
    [
        lambda: need("nvcc"),
        zig,
        lambda: need("em++"),
        lambda: need("arm-none-eabi-g++"),
        lambda: need_path(ROOT / "build/debian-13/run/avr-g++"),
    ],
    ids=["nvcc", "zig", "emscripten", "arm-none-eabi", "avr"],
)
def test_a_planted_defect_is_found_and_nothing_else(compiler, monkeypatch, tmp_path):
    monkeypatch.setenv("ZIG_GLOBAL_CACHE_DIR", str(tmp_path / "zig"))
    library = plant("zero-divided-by-zero-is-zero")
    done = run(*model(library, cxx=compiler()), "--filter", SAMPLE, status=1)
    assert failures(done) == {"ratio.arithmetic/p1/divide_by_zero/zero"}
    assert "ratio_divide<ratio<0>, ratio<0>> is ratio<0, 1>" in done.stdout
    assert done.results["runs"][0]["toolchain"]["header"] == str(library / "ratio")


@pytest.mark.exhaustive
def test_nvccs_own_front_end_on_libcu_plus_plus_in_the_modes_that_both_have():
    options = [
        "--cxx",
        need("nvcc"),
        "--cxxflags=-x cu",
        "--header=cuda/std/ratio",
        "--namespace=cuda::std",
    ]
    done = run(*options, "--filter=lookalike/add|zero_denominator/(one|two)$", status=1)
    toolchain = done.results["runs"][0]["toolchain"]
    assert (toolchain["compiler"], toolchain["library"]) == ("nvcc", "libcu++")
    assert list(done.outcomes.values()) == ["fail", "fail", "pass", "pass"]
    assert "is ratio<5, 6>" in done.stdout


def test_with_a_16_bit_int_and_no_linker_the_last_line_says_what_was_not_tested():
    avr = need_path(ROOT / "build/debian-13/run/avr-g++")
    done = run(*model("exact", cxx=avr, std="c++11"), "--strict")
    assert "Conforms  no violation found; not tested: linking\n" in done.stdout
    for name in ("markdown", "html", "junit", "json"):
        assert (
            "no violation found; not tested: linking"
            in tool("report", "out", f"--format={name}").stdout
        )


def test_discover_keeps_clang_and_clang_cl_apart(tmp_path):
    """As on Windows, where both have one target and one library."""
    folders = [MODELS / "exact", MODELS / "base"]
    includes = " ".join(f"'-I{folder}'" for folder in folders)
    for name, real in (
        ("clang++", "clang++-22 --target=x86_64-pc-windows-msvc"),
        ("clang-cl", "clang-cl-22"),
    ):
        program, _, flags = real.partition(" ")
        write(
            f"bin/{name}",
            f'#!/bin/sh\nexec {shutil.which(need(program))} {flags} {includes} "$@"\n',
        ).chmod(0o755)
    environment = os.environ | {"PATH": str(tmp_path / "bin")}
    tool("discover", "--output=matrix.toml", env=environment)
    assert Path("matrix.toml").read_text().count("[[toolchain]]") == 2
    done = run("--matrix=matrix.toml", "--std=17", "--filter=example", env=environment)
    assert [each["toolchain"]["compiler"] for each in done.results["runs"]] == ["clang", "clang-cl"]


@pytest.mark.parametrize(
    ("options", "problem", "folder"),
    [
        ("--include=stl/inc/ratio", "is a file, and --include wants the folder", "stl/inc"),
        ("--include=stl/inc/ratio --header=inc/ratio", "that holds <inc/ratio>", "stl"),
        ("--msvc-stl=stl/inc/ratio", "is a file, and --msvc-stl wants the folder", "stl/inc"),
        ("--msvc-stl=tests", "is not a checkout", "."),
        ("--msvc-stl=absent", "does not exist", None),
    ],
)
def test_a_path_that_is_not_the_folder_is_told_which_is(options, problem, folder):
    for name in ("stl/inc/ratio", "stl/inc/yvals_core.h", "tests/a.cpp"):
        write(name, "")
    said, _, advice = run("--cxx=c++", *options.split(), status=2).stderr.partition(" Try ")
    assert problem in said and advice == (f"{Path(folder).resolve()}\n" if folder else "")


def test_zig_builds_no_c_library_while_it_is_questioned(monkeypatch, tmp_path):
    for name in ("ZIG_GLOBAL_CACHE_DIR", "ZIG_LOCAL_CACHE_DIR"):
        monkeypatch.setenv(name, str(tmp_path / "zig"))
    done = run(*model("exact", cxx=f"{zig()} -target aarch64-linux-musl"), "--filter=example")
    assert set(done.outcomes.values()) == {"pass"}
    assert not [file for file in (tmp_path / "zig").rglob("*") if "crt" in file.name]
    assert sum(file.stat().st_size for file in (tmp_path / "zig").rglob("*.o")) < 200_000
