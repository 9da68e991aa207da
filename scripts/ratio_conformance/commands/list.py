"""list"""

from argparse import Namespace
from collections import Counter

from ..basics.text import count
from ..cases.model import Requirement
from ..cases.suite import load_suite
from ..reports.text import table
from ..results.record import AS_EXPECTED
from . import options


def add_arguments(add: options.Add) -> None:
    add("--filter", metavar="REGEX", help="print the cases that it selects; . selects all")


def execute(given: Namespace) -> int:
    suite = load_suite()
    if given.filter is not None:
        print("\n".join(case.id for batch in suite.select(given.filter) for case in batch.cases))
        return AS_EXPECTED
    sizes: Counter[Requirement] = Counter()
    for file in suite.files:
        sizes[file.requirement] += len(file.cases)
    print(
        table([(r.row_name, count(size, "case"), r.text) for r, size in sizes.items()], range(1, 2))
    )
    return AS_EXPECTED
