"""The ways in from outside: pip, CMake and the documented CI recipe."""

import json
import os
import re
import shutil
import sys
from pathlib import Path

import pytest
from helpers import MODELS, ROOT, gcc, need, plant, sh, wrapper, write

PIP = [sys.executable, "-m", "pip", "--quiet"]
ZERO = "ratio.arithmetic/p1/divide_by_zero/zero"


def copy_of_the_project():
    ignored = shutil.ignore_patterns("build", ".git", "__pycache__")
    return Path(shutil.copytree(ROOT, "the prôject", ignore=ignored)).absolute()


def snapshot(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*")}


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_install_gives_a_tool_that_runs_the_ci_recipe_anywhere(tmp_path, source):
    project = copy_of_the_project()
    if source == "wheel":
        sh(*PIP, "wheel", "--no-deps", project)
        [requirement] = tmp_path.glob("*.whl")
    else:
        git = [need("git"), "-C", project, "-c", "user.name=t", "-c", "user.email=t@example.org"]
        for command in (["init"], ["add", "."], ["commit", "-m", "Import"]):
            sh(*git, *command)
        requirement = f"git+{project.as_uri()}"
    site = tmp_path / "site"
    sh(*PIP, "install", "--no-deps", "--target", site, requirement)
    shutil.rmtree(project)
    installed = snapshot(site)

    plant("zero-divided-by-zero-is-zero", "include")
    write("ci/ratio-failures.toml", f'[[failure]]\nreason = "r"\ncases = ["{ZERO}"]\n')
    environment = os.environ | {
        "PATH": f"{site / 'bin'}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": str(site),
        "GITHUB_STEP_SUMMARY": "summary.md",
    }
    recipe = (ROOT / "docs/gating-a-fork.md").read_text()
    commands = re.findall(r"run: (ratio-conformance .*)", recipe)
    assert len(commands) == 3
    for command in commands:
        command = command.replace("${{ matrix.cxx }}", gcc())
        command = command.replace("--std all", "--std 17 --filter zero/")
        sh("bash", "-c", command, env=environment)
    assert "passed" in Path("summary.md").read_text() and Path("ratio.xml").exists()
    bundled = ["--cxx", need("g++-12"), "--filter=lookalike/add_first"]
    assert "1 expected failure" in sh("ratio-conformance", *bundled, env=environment).stdout
    assert snapshot(site) == installed


def toolchain_in(folder):
    return json.loads(Path(folder, "results.json").read_text())["runs"][0]["toolchain"]


def test_ctest_and_check_ratio_use_cmakes_toolchain_and_provide_lit():
    sh(sys.executable, "-m", "venv", "--without-pip", "bare")
    settings = {
        "CMAKE_CXX_COMPILER": need("clang++-22"),
        "CMAKE_CXX_COMPILER_TARGET": need("aarch64-linux-gnu-g++-12").removesuffix("-g++-12"),
        "CMAKE_SYSROOT": "/",
        "CMAKE_CXX_FLAGS": "-DOURS='a b'",
        "CMAKE_CXX_STANDARD": "14",
        "CMAKE_TRY_COMPILE_TARGET_TYPE": "STATIC_LIBRARY",
        "RATIO_CONFORMANCE_PYTHON": Path("bare/bin/python").absolute(),
        "RATIO_CONFORMANCE_OPTIONS": "--filter=example",
    }
    sh(need("cmake"), "-S", ROOT, "-B", "b ü", *(f"-D{k}={v}" for k, v in settings.items()))
    assert "100% tests passed" in sh("ctest", "--test-dir", "b ü").stdout
    toolchain = toolchain_in("b ü/ratio-results")
    assert (toolchain["target"], toolchain["std"]) == ("aarch64-linux", "c++14")
    assert "'-DOURS=a b'" in toolchain["command"] and "--sysroot=/" in toolchain["command"]
    assert list(Path("b ü/ratio-conformance-tools").glob("venv-*/lib/*/site-packages/lit"))
    assert "Gate      passed" in sh("cmake", "--build", "b ü", "--target", "check-ratio").stdout


@pytest.mark.parametrize(
    "bring_in",
    [
        f'add_subdirectory("{ROOT}" ratio-conformance)',
        f'include(FetchContent)\nFetchContent_Declare(suite SOURCE_DIR "{ROOT}")\n'
        "FetchContent_MakeAvailable(suite)",
    ],
    ids=["add_subdirectory", "FetchContent"],
)
def test_one_call_adds_the_suite_to_a_forks_ctest(bring_in):
    plant("zero-divided-by-zero-is-zero", "fork/my include")
    write("fork/known.toml", f'[[failure]]\nreason = "r"\ncases = ["{ZERO}"]\n')
    write(
        "fork/CMakeLists.txt",
        f"""
        cmake_minimum_required(VERSION 3.20)
        project(fork CXX)
        enable_testing()
        add_library(fork INTERFACE)
        target_include_directories(fork INTERFACE "my include" "{MODELS / "base"}")
        target_compile_definitions(fork INTERFACE "FORK=a b" TWO)
        set(before "${{CMAKE_CXX_FLAGS}}|${{CMAKE_CXX_STANDARD}}|${{CMAKE_BUILD_TYPE}}")
        {bring_in}
        ratio_conformance_add_test(NAME known LIBRARY fork STD c++17 EXPECTED_FAILURES known.toml
                                   OPTIONS --filter=zero/)
        ratio_conformance_add_test(NAME strict INCLUDE "my include" STRICT OPTIONS --filter=zero/)
        if(NOT before STREQUAL "${{CMAKE_CXX_FLAGS}}|${{CMAKE_CXX_STANDARD}}|${{CMAKE_BUILD_TYPE}}")
          message(FATAL_ERROR "the settings changed")
        endif()
        """,
    )
    cxx = wrapper('real "$@"', "a folder/c++")
    python = f"-DRATIO_CONFORMANCE_PYTHON={sys.executable}"
    sh(need("cmake"), "-S", "fork", "-B", "b", python, f"-DCMAKE_CXX_COMPILER={cxx}")
    output = sh("ctest", "--test-dir", "b", status=8).stdout
    assert re.search(r"known \.+ +Passed", output) and re.search(r"strict \.+\*+Failed", output)
    assert "out of 2" in output
    assert "'-DFORK=a b' -DTWO" in toolchain_in("b/known-results")["command"]
