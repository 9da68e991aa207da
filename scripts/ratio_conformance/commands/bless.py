"""bless"""

from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from ..basics.errors import NoVerdict
from ..basics.text import count, one_line
from ..cases.suite import load_suite
from ..expectations.bless import Blessing, bless_file
from ..results.record import AS_EXPECTED
from . import options


def add_arguments(add: options.Add) -> None:
    add("results", metavar="RESULTS", nargs="+", help=options.RESULTS)
    add("--expected-failures", metavar="FILE", required=True, help="the file to write")
    add("--only-fixes", action="store_true", help="drop what now passes, and add nothing")


def execute(given: Namespace) -> int:
    results = options.load_results(*given.results)
    blessing = bless_file(Path(given.expected_failures), results, load_suite(), given.only_fixes)
    lines = list(_changes(blessing)) or ["no change"]
    print(f"{one_line(given.expected_failures)}:", *map(one_line, lines), sep="\n  ")
    if obstacles := results.obstacles(one_shard=True):
        problems = "; ".join(obstacles)
        raise NoVerdict(f"{problems}. That cannot be blessed, unlike the rest: mend it, run again.")
    return AS_EXPECTED


def _changes(blessing: Blessing) -> Iterator[str]:
    for changes, wholly, partly in (
        (blessing.dropped, "Dropped", "Narrowed"),
        (blessing.added, "Added", "Widened"),
        (blessing.withheld, "NOT added", "NOT added"),
    ):
        for reason, cases in changes.items():
            verb = partly if reason in blessing.reasons else wholly
            yield f"{verb:<11}{reason} ({count(len(cases), 'case')})"
    # Sorted, so that a file in several tables counts with its highest ceiling.
    if pinned := dict(sorted((file, new) for file, old, new in blessing.ceilings if old is None)):
        most = count(sum(pinned.values()), "refusal")
        yield f"Pinned     {most} at most, in {count(len(pinned), 'file')}"
    for file, ceiling, found in blessing.not_raised:
        yield f"NOT raised refusals in {file}, from {ceiling} to {found}"
    for file, old, new in blessing.ceilings:
        if old is not None:
            yield f"{'Raised' if new > old else 'Lowered':<11}refusals in {file}, from {old} to {new}"
