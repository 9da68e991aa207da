"""report"""

import sys
from argparse import Namespace

from ..basics.text import one_line
from ..reports import html, junit, markdown, text
from ..results import file
from . import options


def add_arguments(add: options.Add) -> None:
    add("results", metavar="RESULTS", nargs="+", help=options.RESULTS)
    options.add_output(add, "text", "markdown", "html", "junit", "json")
    add("--all", action="store_true", help="in text, show every problem in full")


def execute(given: Namespace) -> int:
    results = options.load_results(*given.results)
    if given.format == "json":
        options.emit(file.pieces(results), given.output, given.format)
    else:
        others = {"markdown": markdown.render, "html": html.render, "junit": junit.render}
        render = others.get(given.format)
        page = render(results) if render else text.render(results, everything=given.all)
        options.emit([page], given.output, given.format)
    if given.format != "text" or given.output:
        for obstacle in results.obstacles():
            print(f"ratio-conformance: no verdict: {one_line(obstacle)}.", file=sys.stderr)
    return results.exit_status()
