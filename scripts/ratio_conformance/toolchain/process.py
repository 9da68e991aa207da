"""Starting a compiler, with no shell, and making sure that it ends."""

from __future__ import annotations

import contextlib
import os
import re
import signal
import subprocess
import sys
import threading
import time
import uuid
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ..basics.files import MIB, write_file
from . import crashes, interrupts
from .workspace import Workspace

MAX_OUTPUT_BYTES = 256 * MIB

_SECONDS_OF_SILENCE = 0.1
_COLOUR_OR_LINK = re.compile(r"\x1b\[[0-9;]*[A-Za-z]|\x1b\]8;;[^\x07\x1b]*(?:\x07|\x1b\\)")

if sys.platform == "win32":
    from .windows import console_encoding, start
else:

    def start(
        argv: Sequence[str], **options: Any
    ) -> tuple[subprocess.Popen[bytes], Callable[[], None]]:
        child = subprocess.Popen(argv, start_new_session=True, **options)

        def kill() -> None:
            if child.returncode is None:
                with contextlib.suppress(ProcessLookupError, PermissionError):
                    os.killpg(child.pid, signal.SIGKILL)

        return child, kill


class Ended(NamedTuple):
    """A process that has ended. compilation.py decides what that means."""

    status: int
    output: str
    trouble: str = ""  # A sign that the status says nothing about the program: a crash, a time-out.
    timed_out: bool = False


def write_source(path: Path, program: str) -> Path:
    path.unlink(missing_ok=True)  # ext4 sends an overwritten file to the disk at once.
    write_file(path, program.encode(errors="surrogateescape"))
    return path


def run(
    argv: Sequence[str],
    timeout: float,
    workspace: Workspace,
    cwd: Path | None,
    unset: Sequence[str],
) -> Ended:
    """Runs a command to its end or its time limit, and notes whether it crashed."""
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    environment.update(
        workspace.variables, LC_ALL="C", VSLANG="1033"
    )  # English helps to tell a crash.
    # Else one mspdbsrv.exe serves every cl.exe, and is ended with the one that started it.
    environment["_MSPDBSRV_ENDPOINT_"] = uuid.uuid4().hex
    cwd = cwd or workspace.working_folder()
    with contextlib.ExitStack() as stack:
        with interrupts.put_off():  # Until it is known how to end the compiler.
            reading, writing = os.pipe()
            streams = {"stdin": subprocess.DEVNULL, "stdout": writing, "stderr": writing}
            try:
                child, kill = start(argv, cwd=cwd, env=environment, **streams)
            except OSError as error:
                os.close(reading)
                trouble = f"'{argv[0]}' cannot be started: {error.strerror}. Check --cxx and PATH"
                return Ended(-1, "", trouble)
            finally:
                os.close(writing)
            stack.enter_context(child)
            stack.enter_context(interrupts.ending(kill))
            stack.enter_context(workspace.noting(child.pid))
            reader = _Reader(reading, child)
        is_in_time = _wait(child, reader, time.monotonic() + timeout)
    if len(reader.data) > MAX_OUTPUT_BYTES:
        return Ended(-1, "", f"the compiler printed over {MAX_OUTPUT_BYTES // MIB} MiB. Quieten it")
    output = _COLOUR_OR_LINK.sub("", _decode(reader.data)).replace("\r\n", "\n")
    if not is_in_time:
        trouble = f"the compiler timed out after {timeout:g} s. If it is only slow, raise --timeout"
        return Ended(child.returncode, output, trouble, timed_out=True)
    return Ended(child.returncode, output, crashes.crash(child.returncode, output))


class _Reader(threading.Thread):
    """Collects a compiler's output until it exits, so that the caller can give up at any time."""

    def __init__(self, pipe: int, child: subprocess.Popen[bytes]) -> None:
        super().__init__(daemon=True)
        self._pipe, self._child = pipe, child
        self.data = bytearray()
        self.is_waiting = False
        self.start()

    def run(self) -> None:
        with open(self._pipe, "rb", buffering=0) as pipe:
            while len(self.data) <= MAX_OUTPUT_BYTES:
                self.is_waiting = True
                chunk = pipe.read(1 << 16)
                self.is_waiting = False
                if not chunk:
                    self._child.wait()
                    return
                self.data += chunk


def _wait(child: subprocess.Popen[bytes], reader: _Reader, deadline: float) -> bool:
    """Waits until the compiler has ended and its output is read. Returns False if it is overdue.

    A helper that the compiler started can hold the pipe open for long after. So once the compiler
    has exited, a silence ends the output too.
    """
    while reader.is_alive():
        has_exited, size = child.poll() is not None, len(reader.data)
        reader.join(_SECONDS_OF_SILENCE)
        if has_exited and reader.is_waiting and len(reader.data) == size:
            return True
        if time.monotonic() > deadline:
            return False
    return True


def _decode(data: bytearray) -> str:
    """Returns the output as text. Clang and GCC write UTF-8, and cl.exe the console's code page."""
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        if sys.platform == "win32":
            return data.decode(console_encoding(), "replace")
        return data.decode("utf-8", "surrogateescape")  # A path need not be in any encoding.
