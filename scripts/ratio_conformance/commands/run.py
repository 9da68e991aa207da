"""run"""

from __future__ import annotations

import contextlib
import os
import re
import sys
from argparse import Namespace
from collections.abc import Iterator

from ..basics.errors import NoVerdict
from ..basics.files import replace_file
from ..basics.text import one_line
from ..reports import text
from ..results import file
from ..results.record import Results
from ..running import runner
from ..running.plan import Options, Plan, make_plan
from ..toolchain import interrupts
from ..toolchain.workspace import Workspace
from . import options


def add_arguments(add: options.Add) -> None:
    options.add_toolchain(add, options.DEFAULT_OUT["run"])
    add("--expected-failures", metavar="PATH", action="append", default=[],
        help="a file or folder that replaces the bundled lists; repeatable")  # fmt: skip
    add("--strict", action="store_true", help="expect no failures at all")
    options.add_filter(add)
    options.add_quick(add)
    add("--fail-fast", action="store_true", help="stop at the first unexpected result")
    add("--shard", metavar="I/N", help="run the Ith of N parts")


def execute(given: Namespace) -> int:
    schedule = runner.Schedule(given.jobs, _shard(given.shard), given.fail_fast)
    with planned(given) as plan:
        return carry_out(plan, schedule).exit_status(schedule.shard is not None)


@contextlib.contextmanager
def planned(given: Namespace) -> Iterator[Plan]:
    """Yields the plan for some options, and afterwards removes its temporary files."""
    interrupts.stop_compilers_on_signals()
    if ignored := sorted(name for name in os.environ if name.startswith("LIT_")):
        names = one_line(", ".join(ignored))
        print(f"Ignoring {names}: only options choose what runs.", file=sys.stderr)
    with Workspace.opened() as workspace:
        yield make_plan(Options.from_arguments(vars(given)), workspace, given.jobs)


def carry_out(plan: Plan, schedule: runner.Schedule) -> Results:
    results = runner.execute(plan, schedule, sys.stderr)
    path = plan.out / file.NAME
    replace_file(path, map(str.encode, file.pieces(results)))
    print(f"\n{text.render(results, schedule.shard is not None)}Results   {one_line(str(path))}")
    return results


def _shard(typed: str | None) -> tuple[int, int] | None:
    if typed is None:
        return None
    found = re.fullmatch(r"(\d{1,9})/(\d{1,9})", typed.strip())
    if not found or not 1 <= int(found[1]) <= int(found[2]) <= file.MAX_SHARDS:
        raise NoVerdict(f"--shard takes I/N with 1 <= I <= N <= {file.MAX_SHARDS}, not '{typed}'.")
    return int(found[1]), int(found[2])
