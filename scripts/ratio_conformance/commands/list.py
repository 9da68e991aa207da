"""list"""

from argparse import Namespace
from collections import Counter

from ..basics.text import count
from ..cases.loader import load_suite, select
from ..reports.text import table
from ..results.record import AS_EXPECTED
from . import options


def add_arguments(add: options.Add) -> None:
    add("--filter", metavar="REGEX", help="print the cases that it selects; . selects all")


def execute(given: Namespace) -> int:
    if given.filter is not None:
        batches = select(load_suite(), given.filter)
        print("\n".join(case.id for batch in batches for case in batch.cases))
        return AS_EXPECTED
    sizes = Counter(batch.requirement for batch in load_suite() for _ in batch.cases)
    print(
        table([(r.row_name, count(size, "case"), r.text) for r, size in sizes.items()], range(1, 2))
    )
    return AS_EXPECTED
