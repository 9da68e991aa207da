"""Reading a compiler's output without relying on its wording or its language."""

from __future__ import annotations

import hashlib
import itertools
import linecache
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

MAX_EXCERPT_CHARACTERS = 2000
PREAMBLE = "preamble.cpp"

_LABEL = re.compile(r"case_[0-9a-f]{12}\.cpp")
_FENCE = re.compile(r"fence_(\d+)\.cpp")
# "file", line 12, file:12 or file(12), at the start of a line. There may be a drive letter.
_FILE_AND_LINE = (
    r'^ *(?P<file>"[^"\n]+"|(?:[A-Za-z]:)?[^:"\n]+)'
    r'(?:(?<="), line |:(?=\d+[:,])|\((?=\d+(?:,\d+)?\) ?:))(?P<line>\d+)'
)
_PLACE = re.compile(
    _FILE_AND_LINE
    +
    # A step of EDG's backtrace, which may be wrapped. It names no file if that is the error's own.
    r'|\bat\s+line\s+(?P<step>\d+)(?:\s+of\s+(?P<of>"[^"\n]+"|.+?(?=\)?$)))?',
    re.MULTILINE,
)
# A place, and then the few words that say what sort of diagnostic it is: "fatal error C1083".
_SEVERITY = re.compile(
    rf"(?:{_FILE_AND_LINE}(?:[:,]\d+)?\)?(?: \(col\. \d+\))?|^<command.line>|^At end of source)"
    r" ?: (?P<words>\w[\w #-]{0,40}):",
    re.MULTILINE,
)
# Below a line of cl's: its language's "with", then [, a line T=int for each parameter, and ].
_WITH_BLOCK = re.compile(r"^([^<\n]*)(<.*)\n.*\n\s+\[\n((?:.*\n)*?)\s+\]$", re.MULTILINE)
_ARGUMENT = re.compile(r"^\s+(\w+)=(.*?),?$", re.MULTILINE)
_WRAPPED = re.compile(r"\n {10,}")


def label(statement: str) -> str:
    """Returns the file name that #line gives a statement, which its diagnostics then mention."""
    return f"case_{hashlib.sha256(statement.encode()).hexdigest()[:12]}.cpp"


def labels_in(output: str) -> set[str]:
    return set(_LABEL.findall(output))


def has_a_marker(output: str) -> bool:
    """Whether the output names some part of a labelled program."""
    return PREAMBLE in output or bool(_LABEL.search(output) or _FENCE.search(output))


def severities(output: str) -> Iterator[str]:
    """Yields the compiler's word for each diagnostic that has a place, such as error or warning."""
    for found in _SEVERITY.finditer(output):
        yield from [word.lower() for word in found["words"].split() if word.isalpha()][-1:]


def severity_of(statement: str, output: str) -> str:
    """Returns the compiler's word for the first diagnostic at a statement itself, if there is one."""
    lines = (line for line in output.split("\n") if label(statement) in line)
    return next(severities("\n".join(lines)), "")


def labelled_program(preamble: str, statements: Iterable[str]) -> str:
    """Returns a program in which the preamble and each statement have a file name of their own."""
    return f'#line 1 "{PREAMBLE}"\n{preamble}\n' + "".join(map(_labelled, statements))


def _labelled(statement: str) -> str:
    return f'#line 1 "{label(statement)}"\n{statement}\n'


def fenced_program(preamble: str, statements: Sequence[str]) -> str:
    """Returns a labelled program with a fence, a deliberate error, around each statement."""
    fences = [
        f'#line 1 "fence_{n}.cpp"\nstatic_assert(false, "");\n' for n in range(len(statements) + 1)
    ]
    lines = (_labelled(statement) + fence for statement, fence in zip(statements, fences[1:]))
    return labelled_program(preamble, []) + fences[0] + "".join(lines)


def between_fences(output: str) -> dict[int, str]:
    """Returns what the compiler printed between the two fences of each statement, by position.

    A statement is left out unless both its fences were reported, as an error limit may have cut its
    errors short.
    """
    said: dict[int, str] = {}
    last = -1
    lines: list[str] = []
    for line in output.split("\n"):
        fence = "fence_" in line and _FENCE.search(line)
        if not fence:
            lines.append(line)
            continue
        number = int(fence[1])
        if number < last:  # This compiler does not report in the order of the source.
            return {}
        if number == last + 1 and number:
            said[last] = "\n".join(lines)
        last, lines = number, []
    return said


def places_in(output: str) -> list[tuple[str, int]]:
    """Returns the files and lines that the diagnostics point at, except the test's own."""
    places: list[tuple[str, int]] = []
    file = ""
    for found in _PLACE.finditer(output):
        file = found["file"] or file
        places.append(((found["of"] or file).strip('"'), int(found["line"] or found["step"])))
    return [
        place for place in places if not place[0].endswith(PREAMBLE) and not labels_in(place[0])
    ]


def spelled_out(output: str) -> str:
    """Returns the output with each specialization on one line. cl and EDG spread them over many."""

    def substituted(block: re.Match[str]) -> str:
        arguments = dict(_ARGUMENT.findall(block[3]))
        return block[1] + re.sub(r"[\w:]+", lambda name: arguments.get(name[0], name[0]), block[2])

    return _WRAPPED.sub(" ", _WITH_BLOCK.sub(substituted, output))


def excerpt(output: str, near: str = PREAMBLE) -> str:
    """Returns the output or, if it is long, the part around the first mention of `near`."""
    start = 0
    if len(output) > MAX_EXCERPT_CHARACTERS:
        start = max(0, output.find(near) - MAX_EXCERPT_CHARACTERS // 2)
    end = start + MAX_EXCERPT_CHARACTERS
    return ("..." if start else "") + output[start:end].strip() + ("..." if output[end:] else "")


class Message(NamedTuple):
    """One diagnostic that points into a header."""

    file: Path
    line: int
    message: str
    note: Message | None = None  # The diagnostic that comes next.


def first_error(output: str) -> Message | None:
    """Returns the first error, if it lies in a header. `output` must hold no warning.

    Where no line says "error", as in another language, it is the first that points at code.
    """
    lines = [line for line in output.split("\n") if _PLACE.match(line)]
    errors = (n for n, line in enumerate(lines) if " error" in line)
    at_code = (n for n, line in enumerate(lines) if _points_at_code(line))
    number = next(itertools.chain(errors, at_code), len(lines))
    error, note, *_ = *map(_message, lines[number : number + 2]), None, None
    return error and error._replace(note=note)


def _message(line: str) -> Message | None:
    for file, number in places_in(line)[:1]:
        path = Path(file)
        return Message(path.parent.resolve() / path.name, number, line.partition(file)[2])
    return None


def _points_at_code(line: str) -> bool:
    """Whether a diagnostic points at code. A step of an include stack points at a directive."""
    texts = (linecache.getline(*place).strip() for place in places_in(line)[:1])
    return any(text and not text.startswith("#") for text in texts)


def is_at_a_directive(output: str) -> bool:
    """Whether the first error is on a line such as #include or #error."""
    error = first_error(output)
    return bool(error and linecache.getline(str(error.file), error.line).lstrip().startswith("#"))


def without_source(output: str) -> str:
    """Returns the errors in a preprocessor's output, which they share with the text."""
    lines = output.split("\n")
    return "\n".join(line for line in lines if " error" in line and _PLACE.match(line))


def first_error_at(output: str) -> str:
    """Returns the library's file and line with the first error. No outcome depends on it."""
    line = next((line for line in output.split("\n") if " error" in line), "")
    return next((f"{Path(file).name}:{number}" for file, number in places_in(line)), "")
