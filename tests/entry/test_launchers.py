"""The launchers, on Pythons that are not like the one that runs these tests."""

import os
from pathlib import Path

import pytest
from helpers import ROOT, sh


@pytest.mark.parametrize("launcher", ["scripts/ratio-conformance", "cmake/run.py"])
@pytest.mark.parametrize("version", ["2.7", "3.6", "3.8"])
def test_a_python_that_is_too_old_gets_a_message_and_no_verdict(launcher, version):
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    python = next(pyenv.glob(f"versions/{version}.*/bin/python"), None)
    if not python:
        pytest.skip("pyenv lacks a Python as old as, or older than, Python 3.7 or 3.8")
    [line] = sh(python, ROOT / launcher, status=2).stderr.splitlines()
    assert f"Python 3.9 or later is needed, and this is {version}." in line
