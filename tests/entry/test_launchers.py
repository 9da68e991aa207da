"""The launchers, on Pythons that are not like the one that runs these tests."""

import os
import sys
from pathlib import Path

import pytest
from helpers import ROOT, need_path, sh, write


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
