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
    """Like enter, but content with any Python that has supported versions of the dependencies."""
    needed = requirements()
    if sys.version_info < OLDEST or _runs_in(_folder(needed)) or not all(map(_is_met, needed)):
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
    folder = _folder(needed)
    if _runs_in(folder):
        # PYTHONPATH may hold other versions. It stays set, as a compiler's wrapper may need it.
        own = [path for path in sys.path if folder.resolve() in Path(path).resolve().parents]
        sys.path[:0] = own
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


def _folder(needed: list[str]) -> Path:
    digest = hashlib.sha256(repr((needed, sys.version)).encode()).hexdigest()[:12]
    return home() / f"venv-{digest}"


def _runs_in(folder: Path) -> bool:
    return Path(sys.prefix).resolve() == folder.resolve()


def _is_met(requirement: str) -> bool:
    """Understands what pyproject.toml uses: `name>=1,<2; python_version < '3.11'`."""
    package, _, marker = requirement.partition(";")
    if marker and not _is_within(sys.version, marker):
        return True
    version = _installed_version(re.split("[<>]", package)[0])
    return bool(version) and _is_within(version, package)


def _is_within(version: str, bounds: str) -> bool:
    return all(
        (_numbers(version) < _numbers(bound)) == (operator == "<")
        for operator, bound in re.findall(r"(<|>=)[ ']*([\d.]+)", bounds)
    )


def _numbers(version: str) -> list[int]:
    release = re.split(r"[^\d.]", version)[0]
    return [int(number) for number in release.split(".") if number]


def _installed_version(name: str) -> str:
    """Of the copy that an import finds. importlib.metadata is slow, and may describe another."""
    found = importlib.util.find_spec(name)
    if not found or not found.origin:
        return ""
    try:
        beside = "\n".join(os.listdir(Path(found.origin).parents[1]))
    except OSError:  # It is in an archive.
        beside = ""
    versions = re.findall(rf"(?im)^{name}-(\d.*)\.(?:dist|egg)-info$", beside)
    if len(versions) == 1:
        return str(versions[0])
    try:  # The lit in LLVM's sources has no metadata.
        return str(importlib.import_module(name).__version__)
    except Exception:  # A copy that does not load is of no use, whatever the cause.
        return ""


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
            # pip would leave out whatever it finds on PYTHONPATH.
            {name: value for name, value in os.environ.items() if name != "PYTHONPATH"},
        )
        if not _python(folder).exists():
            shutil.rmtree(folder, ignore_errors=True)
        try:
            staging.rename(folder)
        except OSError:
            if not _python(folder).exists():
                raise


def _step(command: list[str], problem: str, env: dict[str, str] | None = None) -> None:
    done = subprocess.run(
        command, env=env, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False
    )
    if done.returncode:
        fail(f"{problem}\n{done.stdout.decode(errors='replace')[-2000:]}")
