"""Options that several subcommands share, and acting on them."""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Callable

from ..basics.files import replace_file
from ..basics.text import one_line
from ..results import file
from ..results.merging import merge, with_source
from ..results.record import Results

Add = Callable[..., object]

DEFAULT_OUT = {"run": "build/ratio-conformance", "fuzz": "build/ratio-conformance-fuzz"}
RESULTS = "a results.json, or the folder that holds one"


class KeepsLast(argparse.Action):
    """Stores an option's last value, as argparse does, and records all in `values_given`."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        namespace: argparse.Namespace,
        values: object,
        option_string: str | None = None,
    ) -> None:
        setattr(namespace, self.dest, values)
        if self.option_strings:
            namespace.values_given.setdefault(self.option_strings[-1], []).append(str(values))


def notes_on_repeats(values_given: dict[str, list[str]]) -> list[str]:
    return [
        f"{option} was given more than once. Only the last, '{one_line(values[-1])}', is used."
        for option, values in values_given.items()
        if len(set(values)) > 1
    ]


def up_to(limit: int) -> Callable[[str], int]:
    def convert(text: str) -> int:
        if not re.fullmatch(r"\d{1,9}", text) or not 1 <= int(text) <= limit:
            raise argparse.ArgumentTypeError(f"takes a number from 1 to {limit}, not '{text}'")
        return int(text)

    return convert


def add_toolchain(add: Add, out: str) -> None:
    add("--cxx", metavar="COMMAND", help="the compiler; default: $CXX, else the system's")
    add("--cxxflags", metavar="FLAGS", action="append", help="repeatable; default: $CXXFLAGS")
    add("--std", metavar="MODE", action="append", default=[],
        help="c++11 to c++26, or all; repeatable; default: the compiler's newest")  # fmt: skip
    add("--stdlib", metavar="NAME", default="", help="libstdc++ or libc++; selected and checked")
    add("--include", metavar="DIR", action="append", default=[], help="searched first; repeatable")
    add("--msvc-stl", metavar="DIR", help="a checkout of microsoft/STL, to test with clang-cl")
    add_library(add)
    add("--name", metavar="TEXT", default="", help="what reports call this toolchain")
    add("--matrix", metavar="FILE", help="a TOML file of toolchains")
    add("--isolate", action="store_true", help="compile every case alone; far slower")
    add("--timeout", metavar="SECONDS", default="", help="for each compilation; default: 120")
    add("-j", "--jobs", metavar="N", type=up_to(4096), help="default: the number of cores")
    add("--out", metavar="DIR", default=out, help="default: %(default)s")


def add_library(add: Add) -> None:
    add("--header", metavar="H", default="", help="the header to include in place of <ratio>")
    add("--namespace", metavar="N", default="", help="the namespace to use in place of std")


def add_filter(add: Add) -> None:
    add("--filter", metavar="REGEX", default="", help="select by case, file or paragraph")


def add_quick(add: Add) -> None:
    add("--quick", action="store_true", help="leave out the generated cases, which are most")


def add_output(add: Add, *formats: str) -> None:
    if formats:
        add("--format", choices=formats, default="text", help="default: %(default)s")
    add("--output", metavar="FILE", help="default: standard output")


def load_results(*paths: str) -> Results:
    """Of several results, each run knows the one that it came from, so that a page can say so."""
    if len(paths) == 1:
        return merge([file.load(Path(paths[0]))])
    sources = [_short_name(Path(path).absolute()) for path in paths]
    if len(set(sources)) < len(paths):
        sources = list(paths)
    return merge(with_source(file.load(Path(path)), source) for path, source in zip(paths, sources))


def _short_name(path: Path) -> str:
    return path.parent.name if path.name == file.NAME else path.name.removesuffix(".json")


def emit(pieces: Iterable[str], output: str | None, format_name: str) -> None:
    if output:
        replace_file(Path(output), map(str.encode, pieces))
    elif format_name == "text":
        sys.stdout.writelines(pieces)
    else:  # These are UTF-8, whatever the console's encoding.
        sys.stdout.buffer.writelines(map(str.encode, pieces))
