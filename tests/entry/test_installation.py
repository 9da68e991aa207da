"""The ways in from outside: pip, and the documented CI recipe."""

import os
import re
import shlex
import shutil
import sys
from pathlib import Path

import pytest
from helpers import ROOT, TOOL, gcc, need, need_path, plant, sh, write

pytestmark = pytest.mark.slow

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
    assert "Known defect" in sh("ratio-conformance", *bundled, env=environment).stdout
    sh("ratio-conformance", "export", "exported", "--filter=example", env=environment)
    assert snapshot(site) == installed


def example_of_gating(language, phrase):
    page = (ROOT / "docs/gating-a-fork.md").read_text(encoding="utf-8")
    [block] = [b for b in re.findall(rf"(?s)```{language}\n(.*?)```", page) if phrase in b]
    return block


def test_the_example_for_a_whole_library_gates_a_fork_of_libcxx():
    shutil.copytree(need_path(ROOT / "build/libc++/19/include"), "build/include")
    cxx, few = need("clang++-19"), "--filter=divide_by_zero/zero$"
    script = example_of_gating("sh", "-nostdinc++").replace("clang++", cxx)
    script = script.replace("--std all", f"--std 17 {few}")
    script = re.sub(r"(?m)^ratio-conformance", shlex.join(TOOL), script)
    assert sh("bash", "-ec", script).stdout.count("Gate      passed") == 2

    call = example_of_gating("cmake", "-nostdinc++")
    call = call.replace("STD all", "STD 17").replace("OPTIONS", f"OPTIONS {few}")
    start = "cmake_minimum_required(VERSION 3.20)\nproject(fork CXX)\nenable_testing()"
    write("CMakeLists.txt", f'{start}\nadd_subdirectory("{ROOT}" suite)\n{call}')
    python = f"-DRATIO_CONFORMANCE_PYTHON={sys.executable}"
    sh(need("cmake"), "-B", "build", python, f"-DCMAKE_CXX_COMPILER={cxx}")
    output = sh("ctest", "--test-dir", "build", "-V").stdout
    assert str(Path("build/include/c++/v1/ratio").resolve()) in output
