"""Running the tool as a user does, and making libraries and compilers for it to run on."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import forked
import pytest
import tomlkit

ROOT = Path(__file__).resolve().parents[1]
MODELS = ROOT / "tests" / "models"
TOOL = [sys.executable, str(ROOT / "scripts" / "ratio-conformance")]


def _entries(name):
    return tomlkit.parse((MODELS / f"{name}.toml").read_text()).unwrap()


DEFECTS = _entries("defects") | _entries("defects_in_context")
MISTAKES = _entries("mistakes")
VARIANTS = _entries("variants")

# A few cases of each kind.
FEW = "example/small|p1/divide_by_zero/(one|zero)$|lwg948"


def exhaustive(*values):
    """A parameter that is left out of CI, to keep it short."""
    return pytest.param(*values, marks=pytest.mark.exhaustive)


def quick(*values):
    """A parameter with which a slow test is among the quick ones."""
    return pytest.param(*values, marks=pytest.mark.quick)


def need(program):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    return program


def need_path(path):
    if not Path(path).exists():
        pytest.skip(f"{path} is not installed")
    return str(path)


def gcc():
    """The compiler for tests to which any will do."""
    return next(filter(shutil.which, ("g++", "clang++")), None) or need("c++")


def libcxx(version):
    headers = need_path(ROOT / f"build/libc++/{version}/include/c++/v1")
    return [
        "--cxx",
        need(f"clang++-{19 if version in (17, 18) else version}"),
        "--cxxflags=-nostdinc++",
        "--include",
        headers,
    ]


def model(*folders, cxx=None, std="c++17"):
    """Options for a model library, given by name or by path, over the models' base headers."""
    includes = [f"--include={MODELS / folder}" for folder in (*folders, "base")]
    return ["--cxx", cxx or gcc(), *([f"--std={std}"] if std else []), *includes]


def compiler_for(std):
    return need("clang++-22") if std == "c++26" else gcc()


def alone(*folders, **options):
    """Like model, but with none of the compiler's own library beneath it."""
    return [*model(*folders, **options), "--cxxflags=-nostdinc++"]


def planted(entry, folder="library"):
    """Options for an entry of defects.toml or variants.toml."""
    std = entry.get("std", "c++17")
    cxx = need(entry["cxx"]) if "cxx" in entry else compiler_for(std)
    library, over = plant(entry, folder), entry.get("over", "")
    if over == "system":
        return ["--cxx", cxx, f"--std={std}", f"--include={library}", "--strict"]
    namespace = f"--namespace={entry.get('namespace', 'std')}"
    return [*alone(library, *over.split(), cxx=cxx, std=std), namespace, "--strict"]


def sh(*command, status=0, timeout=900, **options):
    if command[0] in ("sh", "bash", "cp", "ps"):
        need(command[0])
    done = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, timeout=timeout, **options
    )
    return _checked(done, status)


def _checked(done, status):
    done.output = done.stdout + done.stderr
    assert "Traceback" not in done.output and "internal error" not in done.output, done.output
    assert status is None or done.returncode == status, done.output
    return done


def assert_ended(pid):
    for _ in range(100):
        if sh("ps", "-o", "stat=", "-p", pid.strip(), status=None).stdout.strip()[:1] in ("", "Z"):
            return
        time.sleep(0.05)
    pytest.fail(f"process {pid} is still running")


def tool(*arguments, status=0, **options):
    """Through the launcher if there are options for its process, such as `env`."""
    if options or not forked.IS_SAFE:
        return sh(*TOOL, *arguments, status=status, **options)
    return _checked(forked.tool(list(map(str, arguments))), status)


def another_python():
    """An environment in which the tool orders its sets anew, as a fork would not."""
    return os.environ | {"PYTHONHASHSEED": "random"}


def run(*arguments, out="out", **options):
    done = tool("run", "--out", out, *arguments, **options)
    path = Path(out) / "results.json"
    done.results = json.loads(path.read_text()) if path.exists() else None
    done.cases = [case for run in (done.results or {"runs": []})["runs"] for case in run["cases"]]
    done.outcomes = {case["id"]: case["outcome"] for case in done.cases}
    return done


def changed(text, changes):
    for old, new in changes:
        pattern = r"\s*".join(map(re.escape, old.split()))
        text, count = re.subn(pattern, new.replace("\\", "\\\\"), text)
        assert count, f"the model has no {old!r}"
    return text


def plant(defect, folder="library"):
    """A copy of the exact model with a defect: a name from defects.toml, or a table like those."""
    defect = DEFECTS[defect] if isinstance(defect, str) else defect
    folder = Path(folder).absolute()
    shutil.copytree(MODELS / "exact", folder, dirs_exist_ok=True)
    header, module = folder / "ratio", folder / "bits" / "std.cc"
    text = changed(header.read_text(), defect.get("change", []))
    name, wrapper = defect.get("wrap", ("", ""))
    if name:
        text = re.sub(rf"\b{name}\b", f"__{name}", text)
    end = "} // namespace std"
    header.write_text(text.replace(end, f"{defect.get('add', '')}\n{wrapper}\n{end}"))
    module.write_text(changed(module.read_text(), defect.get("module", [])))
    return folder


def wrapper(body, name="wrapper"):
    """A compiler that is a shell script. In it, `real` is the real one and $source the program.

    The script works in the test's own folder, so that it can leave files there.
    """
    need_path("/bin/sh")
    path = Path(name).absolute()
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(
        "#!/bin/sh\n"
        f'start=$PWD; real() {{ (cd "$start" && exec {shlex.quote(shutil.which(gcc()))} "$@"); }}\n'
        f"cd {shlex.quote(os.getcwd())}\n"
        "source=/dev/null; for word; do case $word in *.cpp) source=$word;; esac; done\n"
        f"{textwrap.dedent(body)}\n"
    )
    path.chmod(0o755)
    return str(path)


def write(name, text):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text), encoding="utf-8")
    return path


def results_file(name, *runs):
    """A results file of made-up runs, for the commands that only read results."""
    return write(name, json.dumps({"format": 1, "runs": list(runs)}))


def made_up_run(outcomes, std="c++17", version="12", compiler="gcc", name=None, **case_keys):
    toolchain = {
        "name": name or f"{compiler}-{version}",
        "compiler": compiler,
        "compiler_version": version,
        "library": "libstdc++",
        "library_version": version,
        "target": "x86_64-linux",
        "std": std,
    }
    cases = [
        {
            "id": case,
            "paragraph": "ratio.general/2",
            "outcome": outcome,
            "expected": outcome not in ("fail", "error"),
            **case_keys,
        }
        for case, outcome in outcomes.items()
    ]
    return {"name": f"{toolchain['name']} {std}", "toolchain": toolchain, "cases": cases}
