"""The ways in from outside: pip, and the documented CI recipe."""

import os
import re
import shutil
import sys
from pathlib import Path

import pytest
from helpers import ROOT, gcc, need, plant, sh, write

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
