"""compare"""

from argparse import Namespace

from ..reports import changes
from ..results.comparison import compare
from . import options

_FORMATS = {"text": changes.as_text, "markdown": changes.as_markdown, "json": changes.as_json}


def add_arguments(add: options.Add) -> None:
    add("old", metavar="OLD", help=options.RESULTS)
    add("new", metavar="NEW", help=options.RESULTS)
    add(
        "--strict",
        action="store_true",
        help="a new refusal, or a failure that only NEW's mode has, is a regression too",
    )
    options.add_output(add, *_FORMATS)


def execute(given: Namespace) -> int:
    comparison = compare(options.load_results(given.old), options.load_results(given.new))
    options.emit([_FORMATS[given.format](comparison)], given.output, given.format)
    return comparison.exit_status(given.strict)
