"""bless"""

from argparse import Namespace
from pathlib import Path

from ..basics.errors import NoVerdict
from ..basics.text import count, one_line
from ..cases.suite import load_suite
from ..expectations.bless import bless_file
from ..results.record import AS_EXPECTED
from . import options


def add_arguments(add: options.Add) -> None:
    add("results", metavar="RESULTS", nargs="+", help=options.RESULTS)
    add("--expected-failures", metavar="FILE", required=True, help="the file to write")


def execute(given: Namespace) -> int:
    results = options.load_results(*given.results)
    blessing = bless_file(Path(given.expected_failures), results, load_suite())
    changes = f"{count(blessing.added, 'case')} added, {blessing.removed} removed or narrowed"
    print(f"{one_line(given.expected_failures)}: {changes}.")
    if obstacles := results.obstacles(one_shard=True):
        problems = "; ".join(obstacles)
        raise NoVerdict(f"{problems}. That cannot be blessed, unlike the rest: mend it, run again.")
    return AS_EXPECTED
