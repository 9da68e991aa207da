"""Starting a compiler, with no shell, and making sure that it ends."""

from __future__ import annotations

import contextlib
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import uuid
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..basics.files import MIB
from . import crashes, interrupts

MAX_OUTPUT_BYTES = 256 * MIB

_COLOUR = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")

if sys.platform == "win32":
    from .windows import console_encoding, start
else:

    def console_encoding() -> str:
        return "utf-8"

    def start(
        argv: Sequence[str], **options: Any
    ) -> tuple[subprocess.Popen[bytes], Callable[[], None]]:
        child = subprocess.Popen(argv, start_new_session=True, **options)

        def kill() -> None:
            if child.returncode is None:
                with contextlib.suppress(ProcessLookupError, PermissionError):
                    os.killpg(child.pid, signal.SIGKILL)

        return child, kill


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
    folder = tempfile.mkdtemp(prefix="ratio-", dir=parent if os.path.isdir(parent) else None)
    try:
        yield Path(folder).absolute()
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def write_source(path: Path, program: str) -> Path:
    path.unlink(missing_ok=True)  # ext4 sends an overwritten file to the disk at once.
    path.write_text(program, encoding="utf-8")
    return path


def run(
    argv: Sequence[str], timeout: float, cwd: Path | None = None, unset: Sequence[str] = ()
) -> Finished:
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    environment.update(LC_ALL="C", VSLANG="1033")  # English helps to tell a crash.
    # Else one mspdbsrv.exe serves every cl.exe, and is ended with the one that started it.
    environment["_MSPDBSRV_ENDPOINT_"] = uuid.uuid4().hex
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with contextlib.ExitStack() as stack:
        with interrupts.put_off():  # Until it is known how to end the compiler.
            try:
                child, kill = start(argv, cwd=cwd, env=environment, bufsize=0, **streams)
            except OSError as error:
                fault = f"'{argv[0]}' cannot be started: {error.strerror}. Check --cxx and PATH"
                return Finished(-1, "", fault)
            stack.enter_context(child)
            stack.enter_context(interrupts.ending(kill))
            overdue = stack.enter_context(_time_limit(kill, timeout))
        assert child.stdout
        data = bytearray()
        while chunk := child.stdout.read(1 << 16):
            data += chunk
            if len(data) > MAX_OUTPUT_BYTES:
                fault = f"the compiler printed over {MAX_OUTPUT_BYTES // MIB} MiB. Quieten it"
                return Finished(-1, "", fault)
        status = child.wait()
    output = _COLOUR.sub("", _decode(data)).replace("\r\n", "\n")
    if overdue.is_set():
        fault = f"the compiler timed out after {timeout:g} s. If it is only slow, raise --timeout"
        return Finished(status, output, fault, timed_out=True)
    return Finished(status, output, crashes.crash(status, output))


@contextlib.contextmanager
def _time_limit(kill: Callable[[], None], timeout: float) -> Iterator[threading.Event]:
    """Ends a compiler when it is overdue, which the event then tells."""
    overdue = threading.Event()

    def expire() -> None:
        overdue.set()
        kill()

    timer = threading.Timer(timeout, expire)
    timer.daemon = True  # Else one that an interrupt left uncancelled would delay the exit.
    timer.start()
    try:
        yield overdue
    finally:
        timer.cancel()


def _decode(data: bytearray) -> str:
    """Clang and GCC write UTF-8. cl.exe writes the console's code page."""
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode(console_encoding(), "replace")
