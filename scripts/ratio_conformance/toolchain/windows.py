"""Starting a compiler on Windows, where only a job object can end a whole tree of processes."""

from __future__ import annotations

import errno
import functools
import multiprocessing
import os
import re
import shutil
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from typing import Any

from . import interrupts

if sys.platform == "win32":
    import ctypes
    from ctypes.wintypes import DWORD, HANDLE

    _CREATE_SUSPENDED = 0x4
    _EXTENDED_LIMIT_INFORMATION = 9
    _KILL_ON_JOB_CLOSE = 0x2000
    _KILLED = 137  # Not 1 or 2, with which compilers reject a program.
    _THIS_PROCESS = HANDLE(-1)

    _kernel32 = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel32.CreateJobObjectW.restype = HANDLE
    _ntdll = ctypes.WinDLL("ntdll")

    class _Limits(ctypes.Structure):
        """JOBOBJECT_EXTENDED_LIMIT_INFORMATION, of which only the flags are used."""

        _fields_ = (
            ("times", ctypes.c_int64 * 2),
            ("flags", DWORD),
            ("working_set", ctypes.c_size_t * 2),
            ("processes", DWORD),
            ("affinity", ctypes.c_size_t),
            ("classes", DWORD * 2),
            ("io", ctypes.c_uint64 * 6),
            ("memory", ctypes.c_size_t * 4),
        )

    def start(
        argv: Sequence[str], **options: Any
    ) -> tuple[subprocess.Popen[bytes], Callable[[], None]]:
        """The process, and a function that ends it and all that it started. Always call that."""
        _watch_for_ctrl_c()
        program = _located(argv[0])
        command: Sequence[str] = argv
        if program.lower().endswith((".bat", ".cmd")):
            program, command = _through_cmd([program, *argv[1:]])
        options["executable"] = program
        # Suspended, so that it starts nothing outside the job. In a group of its own, so that
        # Ctrl+C cannot pass for a crash or a rejection.
        flags = _CREATE_SUSPENDED | subprocess.CREATE_NEW_PROCESS_GROUP
        options["creationflags"] = options.get("creationflags", 0) | flags
        _take_descendants_along()
        job = _new_job()
        unused = threading.Lock()

        def end() -> None:
            if unused.acquire(blocking=False):  # A closed handle's number is soon another's.
                _kernel32.TerminateJobObject(job, _KILLED)
                _kernel32.CloseHandle(job)

        child = None
        try:
            child = subprocess.Popen(command, **options)
            handle = HANDLE(child._handle)  # type: ignore[attr-defined]
            _check(_kernel32.AssignProcessToJobObject(job, handle))
            # Popen has closed the handle of the thread, which ResumeThread would need.
            if status := _ntdll.NtResumeProcess(handle):
                raise ctypes.WinError(_ntdll.RtlNtStatusToDosError(status))
        except BaseException:
            end()
            if child:
                with child:
                    child.kill()
            raise
        return child, end

    def console_encoding() -> str:
        """The code page in which cl.exe writes redirected output."""
        return f"cp{_kernel32.GetConsoleOutputCP() or _kernel32.GetOEMCP()}"

    @ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_uint)  # type: ignore[untyped-decorator]
    def _on_console_event(event: int) -> bool:
        """Runs on a thread of its own. Python's handler cannot, while a lock or pipe is awaited."""
        if event != signal.CTRL_C_EVENT:
            return False
        interrupts.end_compilers()
        # True keeps a worker alive, as only its answer wakes lit's main process.
        return multiprocessing.parent_process() is not None

    @functools.cache
    def _watch_for_ctrl_c() -> None:
        _kernel32.SetConsoleCtrlHandler(_on_console_event, True)

    def _check(result: int) -> int:
        if not result:
            raise ctypes.WinError(ctypes.get_last_error())
        return result

    def _new_job() -> HANDLE:
        job = HANDLE(_check(_kernel32.CreateJobObjectW(None, None)))
        limits = _Limits(flags=_KILL_ON_JOB_CLOSE)
        size = ctypes.sizeof(limits)
        _check(
            _kernel32.SetInformationJobObject(
                job, _EXTENDED_LIMIT_INFORMATION, ctypes.byref(limits), size
            )
        )
        return job

    @functools.cache
    def _take_descendants_along() -> None:
        """Our end then also ends lit's workers, and a compiler that is not yet in its own job."""
        _kernel32.AssignProcessToJobObject(_new_job(), _THIS_PROCESS)


@functools.cache
def _located(name: str) -> str:
    """CreateProcess tries only .exe, and before Python 3.12 `which` adds nothing to a path."""
    suffixes = os.environ.get("PATHEXT", ".COM;.EXE;.BAT;.CMD").split(";")
    names = [name + suffix for suffix in suffixes if suffix] if os.path.dirname(name) else []
    for candidate in (*names, name):
        if found := shutil.which(candidate):
            return os.path.abspath(found)
    if os.path.isfile(name):
        return os.path.abspath(name)
    raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), name)


def _through_cmd(argv: Sequence[str]) -> tuple[str, str]:
    line = " ".join(map(quoted, argv))
    if re.search(r"[%\r\n]", line):  # Quotes do not protect these.
        raise OSError(errno.EINVAL, "cmd.exe would change a % or a line break in the command")
    cmd = os.path.join(os.environ.get("SYSTEMROOT", r"C:\Windows"), "System32", "cmd.exe")
    return cmd, f'cmd.exe /d /e:on /v:off /s /c "{line}"'


def quoted(word: str) -> str:
    """For cmd.exe and the C runtime alike: both take "" inside quotes without leaving them."""
    if re.fullmatch(r"[\w+./:\\-]+", word):
        return word
    return '"' + re.sub(r'(\\+)(?="|$)', r"\1\1", word).replace('"', '""') + '"'
