"""Reading a compiler's output without relying on its wording or its language."""

import hashlib
import linecache
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..cases.reserved_names import SYNOPSIS

MAX_EXCERPT_CHARACTERS = 2000
PREAMBLE = "preamble.cpp"

_LABEL = re.compile(r"case_[0-9a-f]{12}\.cpp")
_USES_RATIO = re.compile(rf"\b({'|'.join(SYNOPSIS)})\b|::(num|den)\b")
_FENCE = re.compile(r"fence_(\d+)\.cpp")
_PLACE = re.compile(
    # "file", line 12, file:12 or file(12), at the start of a line. There may be a drive letter.
    r'^ *(?P<file>"[^"\n]+"|(?:[A-Za-z]:)?[^:"\n]+)'
    r'(?:(?<="), line |:(?=\d+[:,])|\((?=\d+(?:,\d+)?\) ?:))(?P<line>\d+)'
    # A step of EDG's backtrace, which may be wrapped. It names no file if that is the error's own.
    r'|\bat\s+line\s+(?P<step>\d+)(?:\s+of\s+(?P<of>"[^"\n]+"|.+?(?=\)?$)))?',
    re.MULTILINE,
)
# Below a line of cl's: its language's "with", then [, a line T=int for each parameter, and ].
_WITH_BLOCK = re.compile(r"^([^<\n]*)(<.*)\n.*\n\s+\[\n((?:.*\n)*?)\s+\]$", re.MULTILINE)
_ARGUMENT = re.compile(r"^\s+(\w+)=(.*?),?$", re.MULTILINE)
_WRAPPED = re.compile(r"\n {10,}")


def label(statement: str) -> str:
    """A file name for #line, by which any diagnostic format points at one statement."""
    return f"case_{hashlib.sha256(statement.encode()).hexdigest()[:12]}.cpp"


def labels_in(output: str) -> set[str]:
    return set(_LABEL.findall(output))


def labelled_program(preamble: str, statements: Iterable[str]) -> str:
    return f'#line 1 "{PREAMBLE}"\n{preamble}\n' + "".join(map(_labelled, statements))


def _labelled(statement: str) -> str:
    return f'#line 1 "{label(statement)}"\n{statement}\n'


def fenced_program(preamble: str, statements: Sequence[str]) -> str:
    """Each statement stands between two errors of our own, which divide up the output."""
    fences = [
        f'#line 1 "fence_{n}.cpp"\nstatic_assert(false, "");\n' for n in range(len(statements) + 1)
    ]
    lines = (_labelled(statement) + fence for statement, fence in zip(statements, fences[1:]))
    return labelled_program(preamble, []) + fences[0] + "".join(lines)


def between_fences(output: str) -> dict[int, str]:
    """By a statement's position, all that was printed between its two fences, if both were."""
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
    """The files and lines that diagnostics point at, other than the test's own, in order."""
    places: list[tuple[str, int]] = []
    file = ""
    for found in _PLACE.finditer(output):
        file = found["file"] or file
        places.append(((found["of"] or file).strip('"'), int(found["line"] or found["step"])))
    return [
        place for place in places if not place[0].endswith(PREAMBLE) and not labels_in(place[0])
    ]


def spelled_out(output: str) -> str:
    """The output with each specialization whole on one line, as cl and EDG do not leave it."""

    def substituted(block: re.Match[str]) -> str:
        arguments = dict(_ARGUMENT.findall(block[3]))
        return block[1] + re.sub(r"[\w:]+", lambda name: arguments.get(name[0], name[0]), block[2])

    return _WRAPPED.sub(" ", _WITH_BLOCK.sub(substituted, output))


def excerpt(output: str, near: str = PREAMBLE) -> str:
    """The output, or of a long one the part around the first mention of `near`."""
    start = 0
    if len(output) > MAX_EXCERPT_CHARACTERS:
        start = max(0, output.find(near) - MAX_EXCERPT_CHARACTERS // 2)
    end = start + MAX_EXCERPT_CHARACTERS
    return ("..." if start else "") + output[start:end].strip() + ("..." if output[end:] else "")


def implicates_ratio(output: str, header: Path) -> bool:
    """The first error lies in <ratio>, or on a line that uses it. `output` must have no warning."""
    for file, number in places_in(output):
        line = linecache.getline(file, number).partition("//")[0].strip()
        if line and not line.startswith("#"):  # Else it is only a step of an include stack.
            return Path(file).resolve() == header.resolve() or bool(_USES_RATIO.search(line))
    return False


def first_error_at(output: str) -> str:
    """The library's file and line, if the error is there. It only ever tells defects apart."""
    line = next((line for line in output.split("\n") if " error" in line), "")
    return next((f"{Path(file).name}:{number}" for file, number in places_in(line)), "")
