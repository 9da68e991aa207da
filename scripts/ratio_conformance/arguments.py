"""The command line's grammar."""

import argparse
import re
from collections.abc import Callable, Iterator, Sequence

from . import __version__
from .errors import NoVerdict, nearest
from .results_file import MAX_SHARDS

_MAX_FUZZ_COUNT = 1_000_000
_RESULTS = "a results.json, or the folder that holds one"
_EXIT = "exit status: 0 all as expected, 1 something unexpected, 2 no verdict"


def parse(words: Sequence[str]) -> tuple[argparse.Namespace, str]:
    """The arguments, and what is wrong with any words that are left over."""
    parser, commands = _parser()
    words = list(_attach_flags(words))
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words.insert(0, "run")
    if not words[0].startswith("-") and words[0] not in commands:
        raise NoVerdict(f"unknown subcommand '{words[0]}'. {nearest(words[0], commands)}")
    arguments, left = parser.parse_known_args(words)
    if not left:
        return arguments, ""
    options = re.findall(r"--[a-z-]+", commands[arguments.command].format_usage())
    hint = nearest(left[0].partition("=")[0], options) if left[0].startswith("-") else ""
    return arguments, f"{arguments.command} does not take '{left[0]}'. {hint}"


def parse_shard(text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    found = re.fullmatch(r"(\d{1,9})/(\d{1,9})", text.strip())
    if not found or not 1 <= int(found[1]) <= int(found[2]) <= MAX_SHARDS:
        raise NoVerdict(f"--shard takes I/N with 1 <= I <= N <= {MAX_SHARDS}, not '{text}'.")
    return int(found[1]), int(found[2])


def _attach_flags(words: Sequence[str]) -> Iterator[str]:
    """argparse would read the -m32 of `--cxxflags -m32` as an option of ours."""
    rest = iter(words)
    for word in rest:
        value = next(rest, None) if word == "--cxxflags" else None
        yield word if value is None else f"{word}={value}"


def _up_to(limit: int) -> Callable[[str], int]:
    def convert(text: str) -> int:
        if not re.fullmatch(r"\d{1,9}", text) or not 1 <= int(text) <= limit:
            raise argparse.ArgumentTypeError(f"takes a number from 1 to {limit}, not '{text}'")
        return int(text)

    return convert


def _parser() -> tuple[argparse.ArgumentParser, dict[str, argparse.ArgumentParser]]:
    parser = argparse.ArgumentParser(
        prog="ratio-conformance",
        description="The conformance suite for the C++ header <ratio>. With no subcommand it runs.",
        epilog=_EXIT,
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    subparsers = parser.add_subparsers(dest="command", required=True)

    def command(name: str, purpose: str) -> Callable[..., object]:
        # An abbreviation in someone's CI would break as soon as an option is added.
        return subparsers.add_parser(
            name, help=purpose, description=purpose, epilog=_EXIT, allow_abbrev=False
        ).add_argument

    add = command("run", "run the suite and write DIR/results.json")
    _toolchain_options(add, "build/ratio-conformance")
    add("--expected-failures", metavar="PATH", action="append", default=[],
        help="a file or folder that replaces the bundled lists; repeatable")  # fmt: skip
    add("--strict", action="store_true", help="expect no failures at all")
    add("--filter", metavar="REGEX", default="", help="select by case, file or paragraph")
    add("--fail-fast", action="store_true", help="stop at the first unexpected result")
    add("--shard", metavar="I/N", help="run the Ith of N parts")

    add = command("report", "report on results, merging shards")
    add("results", metavar="RESULTS", nargs="+", help=_RESULTS)
    _output_options(add, ("text", "markdown", "html", "junit", "json"))

    add = command("compare", "list what changed between two runs")
    add("old", metavar="OLD", help=_RESULTS)
    add("new", metavar="NEW", help=_RESULTS)
    _output_options(add, ("text", "markdown", "json"))

    add = command("bless", "write or update an expected-failures file from a run")
    add("results", metavar="RESULTS", nargs="+", help=_RESULTS)
    add("--expected-failures", metavar="FILE", required=True, help="the file to write")

    add = command("explain", "print a case's requirement and a program for a bug report")
    add("case", metavar="CASE", help="a case's id, as reports print it")
    _library_options(add)

    add = command("fuzz", "try operands beyond the sweep, and shrink what fails")
    _toolchain_options(add, "build/ratio-conformance-fuzz")
    add("--seed", metavar="N", type=int, default=0, help="default: %(default)s")
    add(
        "--count",
        metavar="N",
        type=_up_to(_MAX_FUZZ_COUNT),
        default=1000,
        help="default: %(default)s",
    )

    add = command("discover", "print a matrix file of the compilers on PATH")
    _output_options(add, ())
    return parser, subparsers.choices


def _toolchain_options(add: Callable[..., object], out: str) -> None:
    add("--cxx", metavar="COMMAND", help="the compiler; default: $CXX, else the system's")
    add("--cxxflags", metavar="FLAGS", action="append", help="repeatable; default: $CXXFLAGS")
    add("--std", metavar="MODE", action="append", default=[],
        help="c++11 to c++26, or all; repeatable; default: the compiler's newest")  # fmt: skip
    add("--stdlib", metavar="NAME", default="", help="libstdc++ or libc++; selected and checked")
    add("--include", metavar="DIR", action="append", default=[], help="searched first; repeatable")
    add("--msvc-stl", metavar="DIR", help="a checkout of microsoft/STL, to test with clang-cl")
    _library_options(add)
    add("--matrix", metavar="FILE", help="a TOML file of toolchains")
    add("--timeout", metavar="SECONDS", default="", help="for each compilation; default: 120")
    add("-j", "--jobs", metavar="N", type=_up_to(4096), help="default: the number of cores")
    add("--out", metavar="DIR", default=out, help="default: %(default)s")


def _library_options(add: Callable[..., object]) -> None:
    add("--header", metavar="H", default="", help="the header to include in place of <ratio>")
    add("--namespace", metavar="N", default="", help="the namespace to use in place of std")


def _output_options(add: Callable[..., object], formats: tuple[str, ...]) -> None:
    if formats:
        add("--format", choices=formats, default="text", help="default: %(default)s")
    add("--output", metavar="FILE", help="default: standard output")
