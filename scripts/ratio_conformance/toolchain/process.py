"""Starting a compiler, with no shell, and making sure that it ends."""

import contextlib
import functools
import multiprocessing
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..files import MIB

MAX_OUTPUT_BYTES = 256 * MIB

_COLOUR = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
# Compilers' own words for giving up. Some exit with the same status as for a rejection.
_CRASH_WORDS = (
    "internal compiler error",
    "PLEASE submit a bug report",
    "Please submit a full bug report",
    "frontend command failed",
    "signal terminated program",
    "confused by earlier errors",
    "out of memory",
    "memory exhausted",
    "No space left on device",
    "LLVM ERROR",
    "C1001",
    "C1060",
)
# A library's message or source line may hold any words, those included.
_QUOTES_THE_LIBRARY = re.compile(r'"|static.assert|^\s*\d+ \||//')

_WATCH_SECONDS = 0.1

_deadlines: dict[int, float] = {}  # Of the running compilers, by pid.
_starting = False
_stopping = False


@dataclass(frozen=True)
class Finished:
    status: int
    output: str
    fault: str = ""  # Why the status says nothing about the program: a crash, a time-out.
    timed_out: bool = False

    @property
    def accepted(self) -> bool:
        return self.status == 0 and not self.fault


@contextlib.contextmanager
def scratch_folder() -> Iterator[Path]:
    # lit points TMPDIR at a folder that it removes, even when it has had to end its workers.
    parent = os.environ.get("TMPDIR", "")
    with tempfile.TemporaryDirectory(
        prefix="ratio-", dir=parent if os.path.isdir(parent) else None, ignore_cleanup_errors=True
    ) as folder:
        yield Path(folder).absolute()


def write_source(path: Path, program: str) -> None:
    path.unlink(missing_ok=True)  # ext4 sends an overwritten file to the disk at once.
    path.write_text(program, encoding="utf-8")


def run(argv: Sequence[str], timeout: float, cwd: Path | None = None) -> Finished:
    global _starting
    # English helps to tell a crash. Set here, as a copy of the environment per compiler is slow.
    os.environ.update(LC_ALL="C", VSLANG="1033")
    _starting = True
    try:
        child = subprocess.Popen(
            argv,
            executable=_located(argv[0]),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            bufsize=0,
            cwd=cwd,
            start_new_session=True,
        )
        _deadlines[child.pid] = time.monotonic() + timeout
    except OSError as error:
        fault = f"'{argv[0]}' cannot be started: {error.strerror}. Check --cxx and PATH"
        return Finished(-1, "", fault)
    finally:
        _starting = False
        if _stopping:
            _stop()
    return _wait(child, timeout)


@functools.cache
def _located(name: str) -> str | None:
    """Spares a search of PATH per compilation. None leaves the search to the system."""
    found = shutil.which(name) if os.name == "posix" else None
    return found if found and os.path.isabs(found) else None


def _wait(child: "subprocess.Popen[bytes]", timeout: float) -> Finished:
    data = bytearray()
    with child:
        try:
            _start_watchdog(os.getpid())
            assert child.stdout
            while len(data) <= MAX_OUTPUT_BYTES and (chunk := child.stdout.read(1 << 16)):
                data += chunk
            if len(data) > MAX_OUTPUT_BYTES:
                fault = f"the compiler printed over {MAX_OUTPUT_BYTES // MIB} MiB. Quieten it"
                return Finished(-1, "", fault)
            status = child.wait()
        finally:
            if child.returncode is None:
                _kill_tree(child.pid)
            overdue = _deadlines.pop(child.pid) < time.monotonic()
    output = _COLOUR.sub("", data.decode("utf-8", "replace"))
    if overdue:
        fault = f"the compiler timed out after {timeout:g} s. If it is only slow, raise --timeout"
        return Finished(status, output, fault, timed_out=True)
    return Finished(status, output, _crash(status, output))


@functools.cache
def _start_watchdog(_owner_pid: int) -> None:
    """Once per process: a thread per compiler is slow, and a forked worker inherits none."""
    threading.Thread(target=_end_overdue_compilers, daemon=True).start()


def _end_overdue_compilers() -> None:
    while True:
        time.sleep(_WATCH_SECONDS)
        for pid, deadline in _deadlines.copy().items():
            if time.monotonic() > deadline:
                _kill_tree(pid)


def _crash(status: int, output: str) -> str:
    remedy = "Try another version of it, or give it more memory"
    if status < 0:
        name = signal.strsignal(-status)
        return f"the compiler crashed: it was ended by signal {-status} ({name}). {remedy}"
    for word in _CRASH_WORDS if status else ():
        at = output.find(word)
        while at >= 0:
            if not _QUOTES_THE_LIBRARY.search(output[output.rfind("\n", 0, at) + 1 : at]):
                return f"the compiler crashed: it reported '{word}'. {remedy}"
            at = output.find(word, at + 1)
    if status > 2:  # GCC and Clang reject with 1, cl.exe with 2.
        return f"the compiler crashed or could not start: its exit status was {status}. {remedy}"
    return ""


def _kill_tree(pid: int) -> None:
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(pid)], capture_output=True, check=False)
    else:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(pid, signal.SIGKILL)


def _stop() -> None:
    for pid in list(_deadlines):
        _kill_tree(pid)
    if multiprocessing.parent_process():
        os._exit(1)  # lit's workers catch every exception and carry on.
    raise KeyboardInterrupt


def _on_signal(_number: int, _frame: object) -> None:
    global _stopping
    _stopping = True
    # A compiler that is being started has no known pid yet; run() stops as soon as it has.
    if not _starting:
        _stop()


def _handle_signals(handler: Callable[[int, object], None] | signal.Handlers) -> None:
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, handler)


def stop_compilers_on_signals() -> None:
    """Compilers run in process groups of their own, which no terminal or parent signals."""
    _handle_signals(_on_signal)
    if sys.platform != "win32":
        os.register_at_fork(after_in_child=lambda: _handle_signals(signal.SIG_DFL))


@contextlib.contextmanager
def stopping_compilers_on_signals() -> Iterator[None]:
    """For a worker, which needs the default action between jobs.

    A Python handler can miss a signal that comes just as the worker starts to wait for its next
    job, and lit would then wait for that worker for ever.
    """
    _handle_signals(_on_signal)
    try:
        yield
    finally:
        _handle_signals(signal.SIG_DFL)


def interrupted() -> bool:
    return _stopping
