"""Choosing a subcommand, and turning whatever goes wrong into exit status 2."""

from __future__ import annotations

import argparse
import contextlib
import errno
import functools
import gc
import importlib
import io
import os
import re
import sys
import traceback
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TextIO

from .. import __version__
from ..basics.errors import NoVerdict, nearest
from ..basics.text import printable
from ..results.record import NO_VERDICT
from .options import DEFAULT_OUT, KeepsLast, notes_on_repeats

# Each is a module of this package, with add_arguments and execute.
COMMANDS = {
    "run": "run the suite and write DIR/results.json",
    "report": "report on results, merging shards",
    "compare": "list what changed between two runs",
    "bless": "write or update an expected-failures file from a run",
    "list": "print the requirements, or their cases",
    "explain": "print what a paragraph requires, or a case as a program for a bug report",
    "export": "write the suite as plain C++ files, or as a vendor's own tests",
    "fuzz": "try random operands, and shrink what fails",
    "discover": "print a matrix file of the compilers on PATH",
}
_OF_WRITING = (errno.ENOSPC, errno.EFBIG, errno.EBADF, errno.EIO)
_EXIT = "exit status: 0 all as expected, 1 something unexpected, 2 no verdict"


def main(words: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # Nearly all that is allocated stays alive, and collecting it made big reports superlinear.
    gc.set_threshold(1_000_000)
    try:
        if sys.stdout is None:
            raise NoVerdict("standard output is closed, so nothing can be reported.")
        words = list(_attach_flags(sys.argv[1:] if words is None else words))
        # Claimed first, so that even a mistyped run cannot leave the last results as its own.
        with _claim(words):
            given = parse(words)
            status: int = given.execute(given)
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        problem = ""
    except NoVerdict as error:
        problem = str(error)
    except OSError as error:  # Every file that we write names itself in its errors.
        is_unnamed = error.filename is None and error.errno in _OF_WRITING
        problem = (
            f"standard output cannot be written: {error.strerror}." if is_unnamed else str(error)
        )
    except KeyboardInterrupt:
        problem = "interrupted."
    except Exception as error:  # Python's own exit status, 1, would read as a verdict.
        problem = f"internal error: {error!r}. RATIO_CONFORMANCE_DEBUG=1 shows where."
        if os.environ.get("RATIO_CONFORMANCE_DEBUG"):
            problem = f"internal error.\n{traceback.format_exc()}"
    _say_last(sys.stdout, "")
    _say_last(sys.stderr, problem and f"ratio-conformance: error: {printable(problem).rstrip()}\n")
    return NO_VERDICT


def _say_last(stream: TextIO | None, text: str) -> None:
    """If the stream does not work, silences it. Else Python would fail on it again as it exits."""
    if stream is None:
        return
    try:
        stream.write(text)
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _claim(words: list[str]) -> contextlib.AbstractContextManager[None]:
    """Holds the folder that a run would write to. The other words may be wrong in any way."""
    command = words[0] if words and not words[0].startswith("-") else "run"
    out = DEFAULT_OUT.get(command)
    for word, following in zip(words, [*words[1:], "-"]):
        if word.startswith("--out=") or (word == "--out" and not following.startswith("-")):
            out = following if word == "--out" else word.partition("=")[2]
    only_reads = command in COMMANDS and command not in DEFAULT_OUT
    if out is None or only_reads or {"-h", "--help"} & set(words) or words[:1] == ["--version"]:
        return contextlib.nullcontext()
    from ..running.out_folder import claim  # Its lock is slow to import.

    return claim(Path(out))


def parse(words: Sequence[str]) -> argparse.Namespace:
    words = list(_attach_flags(words))
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words.insert(0, "run")
    if not words[0].startswith("-") and words[0] not in COMMANDS:
        raise NoVerdict(f"unknown subcommand '{words[0]}'. {nearest(words[0], COMMANDS)}")
    parser = argparse.ArgumentParser(
        prog="ratio-conformance",
        description="The conformance suite for the C++ header <ratio>. With no subcommand it runs.",
        epilog=_EXIT,
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    subparsers = parser.add_subparsers(required=True)
    for name, purpose in COMMANDS.items():
        # An abbreviation in someone's CI would break as soon as an option is added.
        subparsers.add_parser(
            name, help=purpose, description=purpose, epilog=_EXIT, allow_abbrev=False
        )
    if chosen := subparsers.choices.get(words[0]):
        module = importlib.import_module(f".{words[0]}", __package__)
        module.add_arguments(functools.partial(chosen.add_argument, action=KeepsLast))
        chosen.set_defaults(execute=module.execute, values_given={})
    given, left = parser.parse_known_args(words)
    if not left:
        given.notes = notes_on_repeats(given.values_given)
        if words[0] not in ("run", "fuzz"):  # These put the notes in their report.
            for note in given.notes:
                print(f"ratio-conformance: note: {note}", file=sys.stderr)
        return given
    options = re.findall(r"--[a-z-]+", subparsers.choices[words[0]].format_usage())
    hint = nearest(left[0].partition("=")[0], options) if left[0].startswith("-") else ""
    raise NoVerdict(f"{words[0]} does not take '{left[0]}'. {hint}")


def _attach_flags(words: Sequence[str]) -> Iterator[str]:
    """argparse would read the -m32 of `--cxxflags -m32` as an option of ours."""
    rest = iter(words)
    for word in rest:
        value = next(rest, None) if word == "--cxxflags" else None
        yield word if value is None else f"{word}={value}"
