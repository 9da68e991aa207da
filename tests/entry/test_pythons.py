"""The oldest and the newest Python that this machine has, through every way in."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest
from helpers import FEW, MODELS, ROOT, alone, gcc, need, sh

pytestmark = pytest.mark.slow


def installed():
    """By minor version, from PATH and from pyenv."""
    found = {}
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    for minor in range(7, 30):
        name = f"python3.{minor}"
        for path in filter(None, [*pyenv.glob(f"versions/*/bin/{name}"), shutil.which(name)]):
            if not subprocess.run([path, "-c", "import ensurepip"], capture_output=True).returncode:
                found.setdefault(minor, path)
    return found


@pytest.mark.parametrize("choose", [min, max], ids=["oldest", "newest"])
def test_the_launcher_the_package_plain_lit_and_cmake(choose, tmp_path, monkeypatch):
    pythons = installed()
    python = pythons[choose(minor for minor in pythons if minor >= 9)]
    monkeypatch.setenv("RATIO_CONFORMANCE_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("CXX", gcc())
    sh(python, "-m", "venv", "--without-pip", "venv")
    bare = tmp_path / "venv/bin/python"

    whole = [ROOT / "scripts/ratio-conformance", *alone("exact", std="c++11"), "--out=out"]
    assert "Conforms  yes" in sh(bare, *whole).stdout
    [ready] = tmp_path.glob("home/venv-*/bin/python")
    options = [
        f"-DRATIO_CONFORMANCE_PYTHON={ready}",
        "-DRATIO_CONFORMANCE_OPTIONS=--filter=example",
    ]
    sh(need("cmake"), "-S", ROOT, "-B", "b", *options)
    assert "100% tests passed" in sh("ctest", "--test-dir", "b").stdout

    sh(ready, "-m", "pip", "--python", bare, "install", "--quiet", "--no-compile", ROOT)
    tool = tmp_path / "venv/bin/ratio-conformance"
    failing = [*alone("permissive"), "--filter=lookalike/", "--out=out"]
    sh(tool, *failing, status=1)
    for name in ("text", "markdown", "html", "junit", "json"):
        sh(tool, "report", "out", f"--format={name}", status=1)
    sh(tool, "compare", "out", "out")
    sh(tool, "bless", "out", "--expected-failures=list.toml")
    sh(tool, *failing, "--expected-failures=list.toml")
    sh(tool, "export", "exported", "--filter=example")
    sh(tool, "fuzz", "--count=20")
    lit = [
        tmp_path / "venv/bin/lit",
        ROOT,
        f"-Dinclude={MODELS / 'exact'}",
        f"-Dfilter={FEW}",
        "-Dout=lit",
    ]
    assert "Passed: 3" in sh(*lit).stdout


def test_an_older_python_is_told_so():
    older = [path for minor, path in installed().items() if minor < 9]
    if not older:
        pytest.skip("Python 3.7 or 3.8 is not installed")
    assert "3.9 or later" in sh(older[0], ROOT / "scripts/ratio-conformance", status=2).stderr
