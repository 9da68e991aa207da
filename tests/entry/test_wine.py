"""The command line under Wine, with the Windows Python and Clang from .ci/install-wine."""

import contextlib
import json
import os
import re
import shutil
import signal
import subprocess
import time
import uuid
from pathlib import Path
from xml.etree import ElementTree

import pytest
from helpers import MODELS, ROOT, exhaustive, need, need_path, plant, sh, write

pytestmark = pytest.mark.slow

WINE = ROOT / "build" / "wine"
DEFECT = "zero-divided-by-zero-is-zero"
VIOLATION = "ratio.arithmetic/p1/divide_by_zero/zero"
THREE_KINDS = "example/small|p1/divide_by_zero/(one|zero)$|lwg948"
KILO = "ratio.syn/si/kilo"
WRONG_KILO = {"change": [["kilo = ratio<", "kilo = ratio<-"]]}


def win(path):
    return "Z:" + str(Path(path).absolute()).replace("/", "\\")


PYTHON = win(WINE / "python" / "python.exe")
ZIG = win(WINE / "zig.exe")
CLANG = f'"{ZIG}" clang'
TOOL = ["wine", PYTHON, win(ROOT / "scripts" / "ratio-conformance")]


def environment(**changes):
    # A Windows program would take this system's folders for its own.
    foreign = ("PYTHON", "PIP_", "WINE", "TMP", "TEMP", "DISPLAY", "WAYLAND", "RATIO_CONFORMANCE")
    return {
        **{name: value for name, value in os.environ.items() if not name.startswith(foreign)},
        "LC_ALL": "C.UTF-8",  # How Wine reads file names.
        "WINEPREFIX": str(WINE / "prefix"),
        "WINEDEBUG": "-all",
        "WINETEMP": win("."),  # Becomes TEMP.
        # The debugger would wait after a crash, and the desktop would hold our pipes open.
        "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe,explorer.exe=",
        "PYTHONPATH": win(WINE / "packages"),
        "RATIO_CONFORMANCE_HOME": win(WINE / "home"),
        **changes,
    }


# Python does not start under Wine 8 if a standard stream is one of this system's files.
PIPES = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}


@pytest.fixture(scope="module", autouse=True)
def wine_server():
    """Spares each command Wine's start-up. The server ends by itself after its last program."""
    need("wine")
    need_path(WINE / "installed")
    with subprocess.Popen(["wine", "cmd"], env=environment(), **PIPES) as idle:
        assert idle.stdout.readline()
        yield


def wine(*command, status=0, encoding="cp1252", **variables):
    return sh(*command, status=status, input="", encoding=encoding, env=environment(**variables))


def tool(*arguments, **options):
    return wine(*TOOL, *arguments, **options)


def start(*arguments, **variables):
    return subprocess.Popen(
        [*TOOL, *arguments],
        env=environment(**variables),
        encoding="cp1252",
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **PIPES,
    )


def model(library=MODELS / "exact", cxx=CLANG, only=KILO, out="out"):
    includes = [f"--include={win(folder)}" for folder in (library, MODELS / "base")]
    return [f"--cxx={cxx}", "--std=c++17", *includes, f"--filter={only}", f"--out={out}", "-j1"]


def results(path="out/results.json"):
    (run,) = json.loads(Path(path).read_text(encoding="utf-8"))["runs"]
    return run["toolchain"], {case["id"]: case for case in run["cases"]}


def outcomes(path="out/results.json"):
    return {name: case["outcome"] for name, case in results(path)[1].items()}


def fake_compiler(body):
    """Runs `body`, in which `source` is the program's text, and then Clang."""
    script = write(
        "compiler.py",
        "import os, subprocess, sys, time\n"
        "source = open(sys.argv[-1], encoding='utf-8').read()\n"
        f"{body}\n"
        f"sys.exit(subprocess.call([{ZIG!r}, 'clang', *sys.argv[1:]]))\n",
    )
    return f'"{PYTHON}" -S "{win(script)}"'


def wait_until(condition, seconds):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


class Hang:
    """A compiler that, given some text, starts a child and never ends."""

    def __init__(self):
        self.mark = f"mark{uuid.uuid4().hex}"

    def compiler(self, text):
        child = "import time; open('hanging', 'w').close(); time.sleep(200)"
        command = fake_compiler(
            f"if {text!r} in source:\n"
            f"    subprocess.Popen([sys.executable, '-S', '-c', {child!r}, {self.mark!r}])\n"
            "    time.sleep(200)"
        )
        return f"{command} -D{self.mark}"

    def processes(self):
        """Wine's processes are this system's too, with their arguments."""
        lines = sh("ps", "-eww", "-o", "pid=,args=", errors="replace").stdout.splitlines()
        return [int(line.split()[0]) for line in lines if self.mark in line]

    def wait_for_start(self, process):
        wait_until(lambda: Path("hanging").exists() or process.poll() is not None, 300)
        assert process.poll() is None, process.stdout.read()
        assert len(self.processes()) >= 3  # The tool, the compiler and its child.

    def assert_ended(self):
        assert Path("hanging").exists()
        wait_until(lambda: not self.processes(), 10)


@pytest.fixture
def hang():
    hang = Hang()
    yield hang
    for pid in hang.processes():
        with contextlib.suppress(ProcessLookupError):
            os.kill(pid, signal.SIGKILL)


@pytest.mark.parametrize(
    ("mode", "compiler", "target"),
    [
        exhaustive("", "clang", "x86_64-windows-gnu"),
        ("--driver-mode=cl", "clang-cl", "x86_64-windows-msvc"),
    ],
    ids=["gcc-style", "cl-style"],
)
def test_a_defect_is_found_and_reproduced_among_awkward_paths(mode, compiler, target):
    # Code page 1252 has é but no λ. The output folder has no space to earn it quotes.
    library, out, temporary = plant(DEFECT, "my libé λ"), Path("R&D(é)^λ"), Path("my tempé λ")
    zig = Path("my compilé λ/zig.exe")
    for folder in (temporary, zig.parent):
        folder.mkdir()
    zig.symlink_to(WINE / "zig.exe")
    done = tool(
        *model(library, f'"{win(zig)}" clang {mode}', THREE_KINDS, out),
        status=1,
        encoding="utf-8",
        PYTHONIOENCODING="utf-8",  # Like a console, which shows any letter.
        WINETEMP=win(temporary),
    )

    toolchain, cases = results(out / "results.json")
    assert (toolchain["compiler"], toolchain["target"]) == (compiler, target)
    assert toolchain["header"] == win(library / "ratio")
    passed = {case["kind"] for case in cases.values() if case["outcome"] == "pass"}
    assert passed == {"must-compile", "must-be-ill-formed", "may-be-refused"}
    assert {n: c["outcome"] for n, c in cases.items() if not c["expected"]} == {VIOLATION: "fail"}
    assert not list(temporary.iterdir())

    command = cases[VIOLATION]["command"]
    assert command in done.stdout
    # Through Python, as Wine would put backslashes before the command's quotes.
    in_cmd = [
        "wine",
        PYTHON,
        "-c",
        f"import subprocess as s; exit(s.call({command!a}, shell=True))",
    ]
    wine(*in_cmd)
    shutil.copy(MODELS / "exact" / "ratio", library)
    assert "static assertion failed" in wine(*in_cmd, status=1, encoding="utf-8").output


def test_a_run_is_reported_in_each_format_and_blessed_into_an_existing_file():
    library = plant(WRONG_KILO, "libé λ")
    tool(*model(library), status=1)

    def report(name):
        return tool("report", "out", f"--format={name}", status=1, encoding="utf-8").stdout

    assert KILO in tool("report", "out", status=1).stdout
    assert KILO in report("markdown")
    assert json.loads(report("json"))["runs"][0]["toolchain"]["header"] == win(library / "ratio")
    (failure,) = ElementTree.fromstring(report("junit").encode()).iter("failure")
    assert "libé λ" in failure.text
    page = write("page é.html", "the last report")
    tool("report", "out", "--format=html", f"--output={page}", status=1)
    text = page.read_text(encoding="utf-8")
    assert text.lower().startswith("<!doctype html>") and "kilo" in text

    listed = Path("lists é/our list.toml")
    listed.parent.mkdir()
    listed.write_bytes("# Café λ\r\nformat = 1\r\n".encode())
    tool("bless", "out", f"--expected-failures={listed}")
    data = listed.read_bytes()
    assert data.startswith("# Café λ\r\n".encode()) and data.count(b"\n") == data.count(b"\r\n")
    assert list(listed.parent.iterdir()) == [listed]
    tool(*model(library), f"--expected-failures={listed}")
    assert outcomes() == {KILO: "fail"}


def test_a_time_out_ends_the_compiler_and_its_child(hang):
    process = start(*model(cxx=hang.compiler("std::kilo")), "--timeout=10")
    process.communicate(timeout=120)
    assert process.returncode == 2
    case = results()[1][KILO]
    assert case["outcome"] == "error" and "timed out" in case["reason"]
    hang.assert_ended()


def test_an_interrupt_leaves_no_process_no_litter_and_no_verdict(hang):
    Path("temporary").mkdir()
    process = start(*model(cxx=hang.compiler("std::kilo")), WINETEMP=win("temporary"))
    hang.wait_for_start(process)
    os.killpg(process.pid, signal.SIGINT)  # Wine makes Ctrl+C of it, for the tool and its workers.
    output = process.communicate(timeout=60)[0]
    assert process.returncode == 2 and "interrupted" in output and "Traceback" not in output
    hang.assert_ended()
    assert not list(Path("temporary").iterdir())
    path = Path("out/results.json")
    assert not path.exists() or outcomes() == {}


@pytest.mark.exhaustive
def test_a_killed_run_takes_its_compilers_along(hang):
    process = start(*model(cxx=hang.compiler("std::kilo")))
    hang.wait_for_start(process)
    process.kill()
    process.communicate(timeout=60)  # Ends only once no worker holds the pipe.
    hang.assert_ended()


def test_two_runs_on_one_output_folder_each_get_their_own_verdict():
    held = "open('held', 'w').close()\nwhile not os.path.exists('go'): time.sleep(0.1)"
    first = start(*model(cxx=fake_compiler(held)))
    try:
        wait_until(Path("held").exists, 120)
        second = start(*model(plant(WRONG_KILO)))
        assert "Waiting for another run" in second.stdout.readline()
    finally:
        Path("go").touch()
    for process, status in ((first, 0), (second, 1)):
        output = process.communicate(timeout=120)[0]
        assert process.returncode == status, output
    assert outcomes("out/previous-results.json") == {KILO: "pass"}
    assert outcomes() == {KILO: "fail"}


@pytest.mark.parametrize(
    ("file", "cxx"),
    [exhaustive("my-c++.bat", "my-c++"), ("my-c++.cmd", r'"tools (é) & co\my-c++"')],
    ids=["on-path", "by-path"],
)
def test_a_batch_file_is_a_compiler_and_gets_its_arguments_unchanged(file, cxx):
    folder = Path("tools (é) & co")
    write(folder / file, f"@{CLANG} %*\r\n@exit /b %errorlevel%\r\n")
    # Only if both macros arrive whole is kilo right.
    kilo = {"change": [["kilo = ratio<1000", "kilo = ratio<SPACED + TIGHT"]]}
    tool(
        *model(plant(kilo, "a & b ^ (c)"), cxx, f"{KILO}|divide_by_zero/one$"),
        '--cxxflags="-DSPACED=(1023 & (990 ^ 1024))" -DTIGHT=(15&(9^3))',
        WINEPATH=win(folder) if cxx == "my-c++" else "",
    )
    assert outcomes() == {KILO: "pass", "ratio.arithmetic/p1/divide_by_zero/one": "pass"}


@pytest.mark.parametrize(
    ("cxx", "reason"),
    [exhaustive("absent", "No such file"), (r".\c++.bat -DA=%PATH%", "cmd.exe would change a %")],
    ids=["absent", "percent-sign"],
)
def test_a_compiler_that_cannot_be_started_as_given_means_no_verdict(cxx, reason):
    write("c++.bat", f"@{CLANG} %*\r\n")
    assert f"cannot be started: {reason}" in tool(*model(cxx=cxx), status=2).stderr


def test_output_in_the_consoles_code_page_is_read():
    cxx = fake_compiler("os.write(1, 'Größe'.encode('cp437')); sys.exit(2)")
    assert "Größe" in tool(*model(cxx=cxx), status=2).stderr


@pytest.mark.exhaustive
def test_the_first_use_sets_up_an_environment_in_which_a_run_can_be_interrupted(hang):
    process = start(
        *model(cxx=hang.compiler("ratio_probe")),
        PYTHONPATH="",
        RATIO_CONFORMANCE_HOME=win("my homé"),
        PIP_NO_INDEX="1",
        PIP_FIND_LINKS=f"file:///Z:{(WINE / 'wheels').as_uri()[len('file://') :]}",
    )
    hang.wait_for_start(process)
    os.killpg(process.pid, signal.SIGINT)
    output = process.communicate(timeout=60)[0]
    assert process.returncode == 2 and "interrupted" in output and "Traceback" not in output, output
    assert len(list(Path("my homé").glob("venv-*/Lib/site-packages/lit"))) == 1
    hang.assert_ended()


def test_the_workflow_hands_a_developer_prompt_on_to_its_next_steps():
    """With stand-ins for vswhere and vcvarsall."""
    workflow = (ROOT / ".github/workflows/first-command.yml").read_text()
    [step] = re.findall(r"shell: cmd\n +run: \|\n((?: {10}.*\n)+)", workflow)
    write("step.cmd", step)
    write("vswhere.bat", f"@echo {win('V S (x86)')}\n")
    prompt = "set INCLUDE=C:\\a (b)\\%1\nset LIB=C:\\lib\nset PATH=C:\\cl;%PATH%\n"
    write("V S (x86)/VC/Auxiliary/Build/vcvarsall.bat", prompt)
    wine("wine", "cmd", "/d", "/c", "step.cmd", GITHUB_ENV=win("next steps"))
    path, *others = Path("next steps").read_text().splitlines()
    assert path.startswith("PATH=C:\\cl;") and others == ["INCLUDE=C:\\a (b)\\x64", "LIB=C:\\lib"]
