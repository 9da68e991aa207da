#!/usr/bin/env python3
"""Measures the suite's speed as ratios taken in one run. docs/architecture.md has the figures."""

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
from typing import Any

LAUNCHER = [sys.executable, str(Path(__file__).with_name("ratio-conformance"))]

# Keeps each source file, and notes the command with the copy in its place.
RECORDER = """\
import os, shlex, shutil, sys, uuid
keep, *command = sys.argv[1:]
noted = [
    shutil.copy(word, f"{keep}/{uuid.uuid4().hex}.cpp") if word.endswith(".cpp") else
    f"{keep}/program" if word.endswith(".exe") else word
    for word in command[1:]
]
with open(f"{keep}/commands", "a") as log:
    print(shlex.join(noted), file=log)
os.execvp(command[0], command)
"""


def measure(command: list[str], cwd: Path, statuses: tuple[int, ...] = (0,)) -> tuple[float, float]:
    """Wall seconds, and the peak megabytes of the largest process."""
    start = time.perf_counter()
    child = subprocess.Popen(command, cwd=cwd, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in statuses:
        sys.exit(f"exit status {child.returncode}: {shlex.join(command)}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def show(name: str, values: list[float], target: str) -> None:
    spread = f"({min(values):.2f} to {max(values):.2f})" if len(values) > 1 else ""
    print(f"{name:<52}{statistics.median(values):8.2f} {spread:<20}{target}", flush=True)


class Benchmark:
    def __init__(self, cxx: str, jobs: int, rounds: int, folder: Path) -> None:
        self.cxx, self.jobs, self.rounds, self.folder = cxx, jobs, rounds, folder

    def run(self, *options: str) -> float:
        command = [*LAUNCHER, "run", f"-j{self.jobs}", "--std=c++23", "--out=out", *options]
        return measure(command, self.folder, (0, 1))[0]

    def xargs(self, commands: str, jobs: int) -> float:
        # 123 is xargs's word for some command having failed, as the ill-formed cases do.
        command = ["xargs", "-a", commands, f"-P{jobs}", "-L1", self.cxx]
        return measure(command, self.folder, (0, 123))[0]

    def one_configuration(self) -> None:
        (self.folder / "include.cpp").write_text("#include <ratio>\n")
        (self.folder / "includes").write_text("-std=c++23 -fsyntax-only include.cpp\n" * 50)
        (self.folder / "record.py").write_text(RECORDER)
        recorder = [sys.executable, "-S", f"{self.folder}/record.py", str(self.folder), self.cxx]
        self.run("--cxx", shlex.join(recorder))
        walls, compilations, overheads = [], [], []
        replays = [self.xargs("commands", self.jobs)]
        for _ in range(self.rounds):  # Each run is bracketed, as a shared machine's speed drifts.
            before = self.xargs("includes", 1)
            walls.append(self.run("--cxx", self.cxx))
            compilations.append(walls[-1] / ((before + self.xargs("includes", 1)) / 100))
            replays.append(self.xargs("commands", self.jobs))
            overheads.append(walls[-1] / statistics.mean(replays[-2:]))
        show("compiler commands", [(self.folder / "commands").read_text().count("\n")], "")
        show("one configuration, seconds", walls, "")
        show("... in serial compilations of #include <ratio>", compilations, "at most 300")
        show("... over a replay of its commands with xargs", overheads, "at most 1.10")

    def ten_configurations(self) -> None:
        tables = (f'[[toolchain]]\nname = "{n}"\ncxx = {json.dumps(self.cxx)}\n' for n in range(10))
        (self.folder / "ten.toml").write_text("".join(tables))
        before = self.run("--cxx", self.cxx)
        ten = self.run("--matrix", "ten.toml")
        one = (before + self.run("--cxx", self.cxx)) / 2
        show("ten configurations over one", [ten / one], "at most 10.5")

    def reports(self) -> None:
        if not (self.folder / "out/results.json").exists():
            self.run("--cxx", self.cxx)
        results: Any = json.loads((self.folder / "out/results.json").read_text())
        [run] = results["runs"]
        for size in (6, 60):
            runs = [{**run, "name": f"run {n}"} for n in range(size)]
            (self.folder / f"{size}.json").write_text(json.dumps({**results, "runs": runs}))
        formats = ("text", "markdown", "html", "junit", "json")
        for task in [*(f"report --format {name} FILE" for name in formats), "compare FILE FILE"]:
            (small, _), (large, megabytes) = (
                measure([*LAUNCHER, *task.replace("FILE", file).split()], self.folder, (0, 1))
                for file in ("6.json", "60.json")
            )
            name = task.replace(" FILE", "")
            show(f"{name}: 60 configurations over 6", [large / small], f"at most 10; {large:.1f} s")
            show(f"{name}: MB with 60", [megabytes], "under 500")


def main() -> None:
    parts = ("one_configuration", "ten_configurations", "reports")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, action="append")
    parser.add_argument("--cxx", default="g++")
    parser.add_argument("-j", "--jobs", type=int, default=2)
    parser.add_argument("--rounds", type=int, default=5)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(given.cxx, given.jobs, given.rounds, Path(folder))
        for part in given.only or parts:
            getattr(benchmark, part)()


if __name__ == "__main__":
    main()
