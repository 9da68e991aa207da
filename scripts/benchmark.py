#!/usr/bin/env python3
"""Measures what a run and its reports cost. docs/measurements.md has the figures.

Options other than those below go to the suite: --cxx, --cxxflags, --std and so on.
"""

from __future__ import annotations

import argparse
import json
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

LAUNCHER = [sys.executable, str(Path(__file__).with_name("ratio-conformance"))]
CONFIGURATIONS = 60


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # At the peak of the largest process.
    cpu_seconds: float  # In all processes.


def measure(command: list[str]) -> Cost:
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in (0, 1):  # With 1, the library has a violation.
        sys.exit(f"exit status {child.returncode}: {shlex.join(command)}")
    return Cost(
        time.perf_counter() - start, usage.ru_maxrss / 1024, usage.ru_utime + usage.ru_stime
    )


def show(name: str, values: list[float]) -> None:
    spread = f"({min(values):.1f} to {max(values):.1f})" if len(values) > 1 else ""
    print(f"{name:<52}{statistics.median(values):8.1f} {spread}", flush=True)


def one_configuration(run: list[str], results: Any, rounds: int, folder: Path) -> None:
    source = folder / "include.cpp"
    source.write_text("#include <ratio>\n")
    include = [
        *shlex.split(results["runs"][0]["toolchain"]["command"]),
        "-fsyntax-only",
        str(source),
    ]

    def unit() -> float:
        return statistics.mean(measure(include).seconds for _ in range(25))

    walls, compilations = [], []
    for _ in range(rounds):  # Each run is bracketed, as a shared machine's speed drifts.
        before = unit()
        walls.append(measure(run).seconds)
        compilations.append(walls[-1] / statistics.mean([before, unit()]))
    show("one configuration, seconds", walls)
    show("... in serial compilations of #include <ratio>", compilations)


def beside(run: list[str], commands: list[str], rounds: int) -> None:
    """In turns, so that both meet the same machine."""
    for command in commands:
        pairs = [
            (measure(run).seconds, measure(shlex.split(command)).seconds) for _ in range(rounds)
        ]
        print(command)
        show("  the suite, seconds", [ours for ours, _ in pairs])
        show("  that command, seconds", [theirs for _, theirs in pairs])
        show("  the suite's time, in percent of that", [100 * a / b for a, b in pairs])


def against(run: list[str], other: list[str], rounds: int) -> None:
    """Compares the CPU time of two runs of the suite, in turns."""
    pairs = [(measure(run).cpu_seconds, measure(other).cpu_seconds) for _ in range(rounds)]
    show("this library, CPU seconds", [ours for ours, _ in pairs])
    show("the other, CPU seconds", [theirs for _, theirs in pairs])
    show("this one's, in percent of the other's", [100 * a / b for a, b in pairs])


def reports(results: Any, folder: Path) -> None:
    [run] = results["runs"]
    path, output = folder / "many.json", folder / "report"
    # Written a run at a time: a child's peak memory starts from its parent's.
    with path.open("w") as file:
        file.write(json.dumps({**results, "runs": []}).removesuffix("]}"))
        for number in range(CONFIGURATIONS):
            file.write("," * bool(number) + json.dumps({**run, "name": f"run {number}"}))
        file.write("]}")
    formats = ("text", "markdown", "html", "junit", "json")
    for task in [*(["report", f"--format={name}"] for name in formats), ["compare", str(path)]]:
        seconds, megabytes, _ = measure([*LAUNCHER, *task, str(path), f"--output={output}"])
        size = output.stat().st_size / 1e6
        name = " ".join(task).replace(str(path), "")
        print(
            f"{name:<26}{CONFIGURATIONS} configurations: {seconds:5.1f} s, {megabytes:4.0f} MB, writes {size:.1f} MB"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=("run", "reports"))
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument(
        "--beside", metavar="COMMAND", action="append", help="only time a run against this"
    )
    parser.add_argument(
        "--against", metavar="OPTIONS", help="only compare with a run that has these"
    )
    given, options = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        start = [*LAUNCHER, "run", "-j2", f"--out={folder}"]
        run = [*start, *options]
        if given.against:
            against(run, [*start, *shlex.split(given.against)], given.rounds)
            return
        measure(run)
        if given.beside:
            beside(run, given.beside, given.rounds)
            return
        results = json.loads((folder / "results.json").read_text())
        if given.only != "reports":
            one_configuration(run, results, given.rounds, folder)
        if given.only != "run":
            reports(results, folder)


if __name__ == "__main__":
    main()
