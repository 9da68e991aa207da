"""Turns a settings file from RatioConformance.cmake into a run of the suite."""

import os
import re
import shlex
import signal
import subprocess
import sys
from pathlib import Path

import modes
from facts import Facts, fail, read

LAUNCHER = Path(__file__).resolve().parents[1] / "scripts" / "ratio-conformance"
VISUAL_STUDIO = re.compile(r"(.*)/Tools/MSVC/([\d.]+)/bin/Host(\w+)/(\w+)/[^/]+", re.IGNORECASE)


def options(facts: Facts, users: list[str]) -> list[str]:
    """The options of `run`. `users` are those that the call gave as OPTIONS."""
    named = {option.partition("=")[0] for option in (*facts.argument, *users)}
    defaults = {"--cxx": facts.compiler, "--out": facts.out}
    found = [f"{name}={value}" for name, value in defaults.items() if name not in named]
    if facts.header:
        found.append(f"--header={facts.header}")

    plain, system = sorted_folders(facts)
    # The suite insists that a header comes from --include. The directory's folders may well be
    # meant for other things, so they are among those only if they have the header under test.
    of_library = set(map(Path, facts.folder))
    included = [
        folder
        for folder in plain + system
        if folder in of_library or (folder / (facts.header or "ratio")).is_file()
    ]
    flags = [shlex.quote(f"-D{macro}") for macro in sorted(set(facts.macro))]
    # The suite makes an --include folder a system folder, unless the flags name it with -I.
    flags += [shlex.quote(f"-I{folder}") for folder in plain]
    flags += compile_flags(facts, has_own_mode="--std" in named)
    return [
        *found,
        *facts.argument,
        *(f"--include={folder}" for folder in included),
        *(f"--cxxflags={flag}" for flag in flags),
        *users,
    ]


def sorted_folders(facts: Facts) -> tuple[list[Path], list[Path]]:
    """A consumer's plain folders and its system folders, each in the order of the search."""
    implicit = {Path(folder).resolve() for folder in facts.implicit_folder}
    named = dict.fromkeys(map(Path, facts.directory_folder + facts.folder))
    folders = [folder for folder in named if folder.resolve() not in implicit]
    of_library = set(map(Path, facts.folder))
    of_unseen_targets = of_library - set(map(Path, facts.plain_folder))
    system = of_unseen_targets | (of_library & set(map(Path, facts.system_folder)))
    return [f for f in folders if f not in system], [f for f in folders if f in system]


def compile_flags(facts: Facts, has_own_mode: bool) -> list[str]:
    """In CMake's order, as the last flag that names a mode is the one that counts."""
    of_target = [
        flag.removeprefix("SHELL:") if flag.startswith("SHELL:") else shlex.quote(flag)
        for flag in dict.fromkeys(facts.flag)  # CMake, too, gives each only once.
    ]
    if has_own_mode:
        return [facts.compiler_flags, *of_target]
    first = [*modes.default_flags(facts), facts.compiler_flags]
    if tuple(map(int, facts.cmake_version.split("."))) < (3, 26):
        return [*first, *of_target, *modes.added_flags(facts)]
    return [*first, *modes.added_flags(facts), *of_target]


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
    facts = read(Path(sys.argv[1]))
    for setting in facts.environment:
        name, _, value = setting.partition("=")
        # The test's own INCLUDE wins: it may be how the library under test is chosen.
        if value and (name == "RATIO_CONFORMANCE_HOME" or not os.environ.get(name)):
            os.environ[name] = value
    if facts.cl and not (os.environ.get("INCLUDE") and os.environ.get("LIB")):
        for name, value in developer_prompt(facts.cl, facts.sdk).items():
            if name == "PATH" or not os.environ.get(name):  # A cross cl has DLLs on that PATH.
                os.environ[name] = value

    command = [sys.executable, str(LAUNCHER), "run", *options(facts, sys.argv[2:])]
    if os.name == "nt":  # There, exec neither waits nor passes on the exit status.
        signal.signal(signal.SIGINT, lambda *_: None)  # The tool gets Ctrl-C too, and reports it.
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)
