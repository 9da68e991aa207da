"""fuzz"""

from argparse import Namespace

from ..basics.text import one_line
from ..cases import sweep
from ..running import fuzz, runner
from ..running.plan import Plan
from . import options, run

_MAX_COUNT = 1_000_000


def add_arguments(add: options.Add) -> None:
    options.add_toolchain(add, options.DEFAULT_OUT["fuzz"])
    add("--seed", metavar="N", type=int, default=0, help="default: %(default)s")
    add(
        "--count",
        metavar="N",
        type=options.up_to(_MAX_COUNT),
        default=1000,
        help="default: %(default)s",
    )


def execute(given: Namespace) -> int:
    with run.planned(Namespace(**vars(given), strict=True)) as plan:
        return _fuzz(plan, given)


def _fuzz(plan: Plan, given: Namespace) -> int:
    rulings = sweep.explore(given.seed, given.count)
    plan = fuzz.exploring(plan, rulings, f"fuzz --seed {given.seed} --count {given.count}")
    results = run.carry_out(plan, runner.Schedule(given.jobs))
    if not any(each.selection.stopped for each in results.runs):
        for finding in fuzz.findings(plan, rulings, results):
            print(f"\nShrunk    {finding.statement}\nRun       {one_line(finding.run)}")
            print(f"Test file {one_line(str(finding.path))}", flush=True)
    return results.exit_status()
