"""Turns a settings file from RatioConformance.cmake into a run of the suite.

It has a line `kind=value` for each thing that CMake knows. A test's command cannot hold them:
only file(GENERATE) evaluates a target's properties for one language.
"""

import os
import re
import shlex
import signal
import subprocess
import sys
from pathlib import Path
from typing import NoReturn

LAUNCHER = Path(__file__).resolve().parents[1] / "scripts" / "ratio-conformance"
VISUAL_STUDIO = re.compile(r"(.*)/Tools/MSVC/([\d.]+)/bin/Host(\w+)/(\w+)/[^/]+", re.IGNORECASE)


def fail(message: str) -> NoReturn:
    print(f"ratio-conformance: error: {message}", file=sys.stderr)
    sys.exit(2)


def read(path: Path) -> dict[str, list[str]]:
    kinds = ("argument", "folder", "macro", "flag", "environment", "cl", "sdk")
    settings: dict[str, list[str]] = {kind: [] for kind in kinds}
    try:
        text = path.read_text(encoding="utf-8", errors="surrogateescape")
    except OSError as error:
        fail(f"cannot read {path}: {error.strerror}. Run CMake again.")
    for line in filter(None, text.split("\n")):
        kind, _, value = line.partition("=")
        if kind not in settings:
            fail(f"a value from CMake has a line break before <{line}>. Remove it.")
        if value:
            settings[kind].append(value)
    return settings


def library_options(settings: dict[str, list[str]]) -> list[str]:
    flags = [shlex.quote(f"-D{macro}") for macro in settings["macro"]]
    for index, flag in enumerate(settings["flag"]):
        if not flag.startswith("SHELL:"):
            flags.append(shlex.quote(flag))
        elif flag not in settings["flag"][:index]:  # CMake, too, gives a group only once.
            flags.append(flag.removeprefix("SHELL:"))
    folders = [f"--include={folder}" for folder in settings["folder"]]
    return folders + [f"--cxxflags={flag}" for flag in flags]


def developer_prompt(compiler: str, sdk: list[str]) -> dict[str, str]:
    """What vcvarsall.bat sets for this compiler. Nothing for clang-cl, which finds its own way."""
    found = VISUAL_STUDIO.fullmatch(Path(compiler).resolve().as_posix())
    if not found:
        return {}
    script = Path(found[1], "Auxiliary", "Build", "vcvarsall.bat")
    host, target = (name.lower().replace("x64", "amd64") for name in found.group(3, 4))
    arguments = [host if host == target else f"{host}_{target}", *sdk, f"-vcvars_ver={found[2]}"]
    problem = f"cl needs INCLUDE and LIB, and {script} did not set them. Use a developer prompt."
    # /u makes `set` write UTF-16 in any code page. The script's folder as cwd spares cmd's quoting.
    shell = [os.environ.get("COMSPEC", "cmd.exe"), "/d", "/u", "/c"]
    command = [*shell, "call", rf".\{script.name}", *arguments, "1>&2", "&&", "set"]
    try:
        done = subprocess.run(command, cwd=script.parent, capture_output=True, check=False)
    except OSError as error:
        fail(f"{problem}\n{error}")
    listing = done.stdout.decode("utf-16-le", errors="replace")
    pairs = re.findall(r"^(INCLUDE|LIB|PATH)=([^\r\n]+)", listing, re.IGNORECASE | re.MULTILINE)
    variables = {name.upper(): value for name, value in pairs}
    if not variables.keys() >= {"INCLUDE", "LIB"}:
        # Its messages mix UTF-16 with what other programs write.
        fail(problem + "\n" + done.stderr.replace(b"\0", b"").decode(errors="replace"))
    return variables


def main() -> None:
    settings = read(Path(sys.argv[1]))
    for setting in settings["environment"]:
        name, _, value = setting.partition("=")
        # The test's own INCLUDE wins: it may be how the library under test is chosen.
        if value and (name == "RATIO_CONFORMANCE_HOME" or not os.environ.get(name)):
            os.environ[name] = value
    if settings["cl"] and not (os.environ.get("INCLUDE") and os.environ.get("LIB")):
        for name, value in developer_prompt(settings["cl"][0], settings["sdk"]).items():
            if name == "PATH" or not os.environ.get(name):  # A cross cl has DLLs on that PATH.
                os.environ[name] = value

    options = [*settings["argument"], *library_options(settings), *sys.argv[2:]]
    command = [sys.executable, str(LAUNCHER), "run", *options]
    if os.name == "nt":  # There, exec neither waits nor passes on the exit status.
        signal.signal(signal.SIGINT, lambda *_: None)  # The tool gets Ctrl-C too, and reports it.
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)
