"""The launchers, on Pythons that are not like the one that runs these tests."""

import os
import re
import sys
from pathlib import Path

import pytest
from helpers import FEW, ROOT, model, need_path, sh, write


@pytest.mark.parametrize("launcher", ["scripts/ratio-conformance", "scripts/test", "cmake/run.py"])
@pytest.mark.parametrize("version", ["2.7", "3.6", "3.8"])
def test_a_python_that_is_too_old_gets_a_message_and_no_verdict(launcher, version):
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    python = next(pyenv.glob(f"versions/{version}.*/bin/python"), None)
    if not python:
        pytest.skip("pyenv lacks a Python as old as, or older than, Python 3.7 or 3.8")
    [line] = sh(python, ROOT / launcher, status=2).stderr.splitlines()
    assert f"Python 3.9 or later is needed, and this is {version}." in line


@pytest.mark.parametrize(
    "python", ["bin/python.exe", "Scripts/python.exe"], ids=["msys2", "windows"]
)
def test_an_environment_is_entered_whatever_its_layout(python, tmp_path):
    """With a stand-in for the module venv, whose Python only says how it was started."""
    shell = need_path("/bin/sh")
    write(
        "stand-in/venv.py",
        f"""
        import pathlib, sys
        python = pathlib.Path(sys.argv[1], "{python}")
        python.parent.mkdir(parents=True)
        python.write_text('#!{shell}\\necho "$0"')
        python.chmod(0o755)
        """,
    )
    variables = {"PYTHONPATH": "stand-in", "RATIO_CONFORMANCE_HOME": "home"}
    done = sh(sys.executable, "-S", ROOT / "scripts/ratio-conformance", env=os.environ | variables)
    assert [Path(done.stdout.strip())] == list(tmp_path.glob(f"home/venv-*/{python}"))


def stays_in_this_python(packages):
    """Whether the launcher is content with made-up packages on PYTHONPATH."""
    for name, text in packages.items():
        write(f"packages/{name}", text)
    program = "import environment as e; e.enter = lambda: print('enters'); e.ensure()"
    path = os.pathsep.join(["packages", str(ROOT / "scripts")])
    return not sh(sys.executable, "-c", program, env=os.environ | {"PYTHONPATH": path}).stdout


@pytest.mark.parametrize(
    ("packages", "is_supported"),
    [
        ({}, True),
        ({"lit/__init__.py": "__version__ = '16.0.6dev'"}, False),
        ({"lit/__init__.py": "__version__ = '18.0.0dev'"}, True),
        ({"lit/__init__.py": "__version__ = '24.0.0dev'"}, False),
        ({"lit/__init__.py": ""}, False),
        ({"lit/__init__.py": "raise SyntaxError"}, False),
        ({"lit/__init__.py": "", "lit-23.1.0.dist-info/METADATA": ""}, True),
        ({"jinja2/__init__.py": "", "Jinja2-2.11.3.egg-info/PKG-INFO": ""}, False),
        ({"filelock/__init__.py": "", "filelock-3.10.0.dist-info/METADATA": ""}, True),
        ({"filelock.py": "__version__ = '3.0.12'"}, False),
        ({"tomli/__init__.py": "__version__ = '1.0'"}, sys.version_info >= (3, 11)),
    ],
)
def test_an_installed_dependency_is_used_only_in_a_supported_version(packages, is_supported):
    assert stays_in_this_python(packages) == is_supported


def test_the_dependencies_are_written_as_the_launcher_can_read_them():
    import environment

    form = r"\w+>=[\d.]+(,<[\d.]+)?(; python_version < '[\d.]+')?"
    assert [item for item in environment.requirements() if not re.fullmatch(form, item)] == []


@pytest.mark.slow
def test_an_old_lit_on_pythonpath_neither_is_used_nor_spoils_the_environment(tmp_path):
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-compile", "--target=old"]
    sh(*pip, "lit==16.0.6", "filelock")
    home = os.environ | {"RATIO_CONFORMANCE_HOME": str(tmp_path / "home")}
    command = [sys.executable, ROOT / "scripts/ratio-conformance", *model("exact"), "--filter", FEW]
    assert "Gate      passed" in sh(*command, env=home | {"PYTHONPATH": "old"}).stdout
    [python] = tmp_path.glob("home/venv-*/bin/python")
    sh(python, "-I", "-c", "import filelock")


@pytest.mark.parametrize("past_the_end", [False, True], ids=["older", "newer"])
def test_plain_lit_says_so_if_its_version_is_not_supported(past_the_end):
    """With the installed lit, which claims another version."""
    bounds = re.search(r'"lit>=(\d+),<(\d+)"', (ROOT / "pyproject.toml").read_text())
    oldest, end = map(int, bounds.groups())
    version = f"{end if past_the_end else oldest - 1}.0.0dev"
    program = f"import lit.main; lit.__version__ = '{version}'; lit.main.main()"
    error = sh(sys.executable, "-c", program, ROOT, status=2).stderr
    assert f"lit {oldest} to {end - 1} is needed, and this is {version}" in error
