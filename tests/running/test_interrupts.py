"""An interrupt ends the tool and its compilers at once, whenever it comes."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from helpers import ROOT, TOOL, assert_ended, model, quick, tool, wrapper, write

pytestmark = pytest.mark.slow

HANG = "echo $PPID > worker; sleep 300 & echo $! >> children; wait"
# Text of a program that a thread of the main process compiles, and of one that a worker does.
STAGES = ["ratio_probe", "sizeof(std::ratio<1, 0>)"]

# Does something between starting a compiler that hangs and learning how to end it.
MEDDLING = """
    from ratio_conformance.toolchain import process

    def start(argv, real_start=process.start, **options):
        started = real_start(argv, **options)
        if any({stage!r} in pathlib.Path(w).read_text() for w in argv if w.endswith(".cpp")):
            {action}
        return started

    process.start = start
"""

# Signals the tool as it forks a worker, which is slow to get going.
FORKING = """
    multiprocessing.set_start_method("fork")
    os.register_at_fork(
        after_in_parent=lambda: os.kill(os.getpid(), signal.SIGTERM),
        after_in_child=lambda: time.sleep(2),
    )
"""

# Signals the tool as lit runs its configuration file.
CONFIGURING = """
    from ratio_conformance.running import lit_format

    lit_format.from_parameters = lambda config, real=lit_format.from_parameters: (
        signal.raise_signal(signal.SIGTERM) or real(config)
    )
"""


def tool_with(patch, **values):
    script = f"""
    import multiprocessing, os, pathlib, signal, sys, threading, time
    sys.path.insert(0, {str(ROOT / "scripts")!r})
    from ratio_conformance.commands.main import main
    {patch.format(**values)}
    if __name__ == "__main__":
        sys.exit(main())
    """
    return [sys.executable, "-B", write("script.py", script)]


def heed_signals():
    """The tests may have been started in the background, or under nohup."""
    for number in (signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)


def interrupt(command, number=None, whole_group=False, says="interrupted", **variables):
    """Signals the command once a compiler hangs, unless it signals itself. Nothing may be left."""
    temporary, children = Path("temporary").absolute(), Path("children")
    temporary.mkdir()
    children.touch()
    process = subprocess.Popen(
        command,
        env=os.environ | {"TMPDIR": str(temporary)} | variables,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
        preexec_fn=heed_signals,
    )
    if number:
        while not children.read_text():
            assert process.poll() is None
            time.sleep(0.05)
        time.sleep(1 if whole_group else 0)  # By then the other worker has nothing left to do.
        if number == signal.SIGKILL:
            os.kill(int(Path("worker").read_text()), number)
        else:
            (os.killpg if whole_group else os.kill)(process.pid, number)
    output = process.communicate(timeout=60)[0]
    assert process.returncode == 2 and says in output and "Traceback" not in output, output
    for child in children.read_text().split():
        assert_ended(child)
    assert not list(temporary.iterdir())


def hanging_on(text):
    cxx = wrapper(f'if grep -qF "{text}" "$source"; then {HANG}; fi; real "$@"')
    return ["--out=out", *model("exact", cxx=cxx), "--filter=example|zero_denominator"]


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("stage", STAGES)
def test_an_interrupt_leaves_no_process_no_litter_and_no_complete_results(number, stage):
    interrupt([*TOOL, *hanging_on(stage)], number)
    tool("report", "out", status=2)


@pytest.mark.parametrize("stage", STAGES)
def test_a_compiler_that_is_just_being_started_is_ended_too(stage):
    slow = tool_with(MEDDLING, stage=stage, action="time.sleep(3)")
    interrupt([*slow, *hanging_on(stage)], signal.SIGTERM)


@pytest.mark.parametrize("command", ["run", "discover"])
def test_a_signal_is_heard_whichever_thread_the_system_gives_it_to(command):
    for number in range(os.cpu_count() + 1):  # One more than discover tries at once.
        wrapper(HANG, f"bin/g++-{number}")
    path = f"{Path('bin').absolute()}{os.pathsep}{os.environ['PATH']}"
    # By then the main thread has nothing to do but wait.
    action = "time.sleep(3); signal.pthread_kill(threading.get_ident(), signal.SIGTERM)"
    options = ["--cxx=g++-0", "--filter=example"] if command == "run" else []
    interrupt([*tool_with(MEDDLING, stage=STAGES[0], action=action), command, *options], PATH=path)


@pytest.mark.parametrize("moment", [CONFIGURING, FORKING], ids=["configuring", "forking"])
def test_an_interrupt_while_lit_starts_is_an_interrupt_like_any_other(moment):
    interrupt([*tool_with(moment), *hanging_on(STAGES[1])])


@pytest.mark.parametrize("method", ["forkserver", "spawn"])
def test_a_hang_up_ends_everything_quietly_however_python_starts_workers(method):
    patch = "multiprocessing.set_start_method({method!r}, force=True)"
    interrupt([*tool_with(patch, method=method), *hanging_on(STAGES[1])], signal.SIGHUP, True)


LIT = [sys.executable, "-c", "from lit.main import main; main()"]


def hanging_in(runner):
    _, _, cxx, std, *_, cases = hanging_on(STAGES[1])
    if runner == "lit":
        return [*LIT, ROOT, "-j2", f"-Dcxx={cxx}", "-Dout=out", f"-D{std[2:]}", f"-D{cases[2:]}"]
    return [*TOOL, "-j2", *hanging_on(STAGES[1])]


@pytest.mark.parametrize("number", [signal.SIGINT, quick(signal.SIGTERM), signal.SIGHUP])
def test_a_signal_to_the_whole_group_ends_a_run_with_an_idle_worker(number):
    interrupt(hanging_in("tool"), number, whole_group=True)


@pytest.mark.parametrize("runner", [quick("tool"), "lit"])
def test_a_worker_that_is_killed_ends_the_run_and_its_compiler(runner):
    interrupt(hanging_in(runner), signal.SIGKILL, says="was killed")


def test_a_signal_to_the_whole_group_ends_lit_too():
    interrupt(hanging_in("lit"), signal.SIGTERM, whole_group=True)
