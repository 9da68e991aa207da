"""Telling a compiler that gave up from one that rejected the program."""

import re
import signal

# Some compilers exit with the same status for either.
_CRASH_WORDS = (
    "internal compiler error",
    "PLEASE submit a bug report",
    "Please submit a full bug report",
    "frontend command failed",
    "signal terminated program",
    "died due to signal",
    "confused by earlier errors",
    "out of memory",
    "memory exhausted",
    "failed to read compiled module",
    # The linker was killed, as GCC and then Clang say it.
    *("terminated with signal", "failed due to signal", "unable to execute command"),
    # The system has run out of something, or a file cannot be used.
    *("No space left on device", "Disk quota exceeded", "File too large", "Cannot allocate memory"),
    *("Too many open files", "Too many levels of symbolic links", "Input/output error"),
    *("Resource temporarily unavailable", "Stale file handle", "Read-only file system"),
    "LLVM ERROR",
    # EDG's front end, then nvc++.
    *(": internal error", "Internal compiler error", "TERMINATED by signal"),
    # cl.exe's internal error, then its ways to run out of heap, stack, disk or table space.
    *("C1001", "C1002", "C1054", "C1060", "C1063", "C1076", "C1085", "C1088", "C1128", "C3859"),
    "C1202",
    # cl.exe and link.exe, when they lose their PDB file or its server.
    *("C1033", "C1041", "C1051", "C1090", "LNK1201", "LNK1318"),
    # link.exe's internal error, and its ways to run out of memory or disk.
    *("LNK1000", "LNK1102", "LNK1106", "LNK1116", "LNK1180"),
)
# A library's message or source line may hold any words, those included. EDG quotes a file's name.
_QUOTES_THE_LIBRARY = re.compile(r'^(?!"[^"]*", line \d+[^"]*$).*"|static.assert|^\s*\d+ \||//')
# So may the name of a folder or a file: a slash follows, or a line number.
_REST_OF_A_PATH = re.compile(r'[^:"\n]*(?:[/\\]|:\d+[:,]|\(\d+(?:,\d+)?\) ?:|", line )')
# A linker behind a script of its own passes a signal on as a status of 128 or more.
_KILLED_LINKER = re.compile(r"(?:ld returned|linker command failed with exit code) (1[2-9]\d)\b")
_REMEDY = "Check the machine's memory and limits, or try another version of it"


def _is_reported(word: str, output: str) -> bool:
    """Whether the word is the compiler's own, and not part of a name, a path or a quotation."""
    is_code = word[-1].isdigit()
    for found in re.finditer(rf"\b{word} ?(?=:)" if is_code else re.escape(word), output):
        before = output[output.rfind("\n", 0, found.start()) + 1 : found.start()]
        if not _QUOTES_THE_LIBRARY.search(before) and not _REST_OF_A_PATH.match(
            output, found.end()
        ):
            return True
    return False


def crash(status: int, output: str) -> str:
    """Returns a description of the crash if the compiler crashed, and otherwise an empty text."""
    if status < 0:
        name = signal.strsignal(-status)
        return f"the compiler crashed: it was ended by signal {-status} ({name}). {_REMEDY}"
    for word in _CRASH_WORDS if status else ():
        if word in output and _is_reported(word, output):
            return f"the compiler crashed or gave up: it reported '{word}'. {_REMEDY}"
    # link.exe exits with its error's number, which Clang passes on. POSIX keeps a byte of it.
    numbers = [int(number) for number in re.findall(r"\bLNK(\d{4})\b", output)]
    of_link = {*numbers, *(number % 256 for number in numbers)}
    if status and (killed := _KILLED_LINKER.search(output)) and int(killed[1]) not in of_link:
        return f"the linker crashed: its exit status was {killed[1]}. {_REMEDY}"
    if status > 2 and status not in of_link:  # GCC and Clang reject with 1, cl.exe with 2.
        return f"the compiler crashed or could not start: its exit status was {status}. {_REMEDY}"
    return ""
