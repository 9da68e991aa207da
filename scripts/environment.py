"""Gives the launchers a Python that has the project's dependencies. Python 3.7 can load this."""

from __future__ import annotations

import ast
import hashlib
import importlib.util
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NoReturn

ROOT = Path(__file__).resolve().parents[1]
OLDEST = (3, 9)


def fail(message: str) -> NoReturn:
    print(f"ratio-conformance: error: {message}", file=sys.stderr)
    sys.exit(2)


def home() -> Path:
    """Where environments and bytecode go."""
    chosen = os.environ.get("RATIO_CONFORMANCE_HOME")
    if chosen:
        return Path(chosen).absolute()
    return ROOT / "build" if os.access(ROOT, os.W_OK) else Path.home() / ".cache/ratio-conformance"


def ensure() -> None:
    """Like enter, but content with any Python that has the dependencies."""
    toml = "tomllib" if sys.version_info >= (3, 11) else "tomli"
    needed = (toml, "lit", "filelock", "jinja2", "tomlkit")
    if sys.version_info < OLDEST or not all(importlib.util.find_spec(name) for name in needed):
        enter()


def requirements(*extras: str) -> list[str]:
    """From pyproject.toml, whose lists read as Python: an old one has no TOML reader yet."""
    text = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    lists = dict(re.findall(r"(?ms)^(\w+) = (\[.*?\])$", text))
    return [item for key in ("dependencies", *extras) for item in ast.literal_eval(lists[key])]


def enter(*extras: str) -> None:
    """Returns once the script runs in the environment, which is made on first use."""
    if sys.version_info < OLDEST:
        fail(f"Python 3.9 or later is needed, and this is {sys.version.split()[0]}.")
    needed = requirements(*extras)
    digest = hashlib.sha256(repr((needed, sys.version)).encode()).hexdigest()[:12]
    folder = home() / f"venv-{digest}"
    if Path(sys.prefix).resolve() == folder.resolve():
        return
    if not _python(folder).exists():
        try:
            _create(folder, needed)
        except OSError as error:
            fail(f"cannot set up {folder}: {error}. Set RATIO_CONFORMANCE_HOME to another folder.")
        except KeyboardInterrupt:
            fail("interrupted.")
    become([str(_python(folder)), *sys.argv])


def become(command: list[str]) -> NoReturn:
    if os.name == "nt":  # There, exec neither waits nor passes on the exit status.
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # The child gets Ctrl-C too, and acts on it.
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


def _python(folder: Path) -> Path:
    """The system does not tell the layout: MSYS2's Python is a Windows one, and has bin/."""
    paths = [folder / name for name in ("bin/python", "bin/python.exe", "Scripts/python.exe")]
    return next((path for path in paths if path.exists()), paths[0])


def _create(folder: Path, needed: list[str]) -> None:
    print(f"Setting up {folder} (first use only).", file=sys.stderr, flush=True)
    folder.parent.mkdir(parents=True, exist_ok=True)
    # Built aside and renamed, so that neither an interrupt nor a second run finds half of one.
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        staging = Path(scratch) / "venv"
        _step(
            [sys.executable, "-m", "venv", str(staging)],
            "Python cannot make a virtual environment. On Debian, install python3-venv.",
        )
        _step(
            [str(_python(staging)), "-m", "pip", "install", "--quiet", *needed],
            f"pip cannot install {' '.join(needed)}. Check its access to a package index.",
        )
        if not _python(folder).exists():
            shutil.rmtree(folder, ignore_errors=True)
        try:
            staging.rename(folder)
        except OSError:
            if not _python(folder).exists():
                raise


def _step(command: list[str], problem: str) -> None:
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
    if done.returncode:
        fail(f"{problem}\n{done.stdout.decode(errors='replace')[-2000:]}")
