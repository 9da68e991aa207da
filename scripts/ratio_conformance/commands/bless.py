"""bless"""

from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from .. import __version__
from ..basics.errors import NoVerdict
from ..basics.text import count, one_line, some
from ..cases.suite import load_suite
from ..expectations.bless import Blessing, bless_file
from ..expectations.entries import Section, case_of, is_mode
from ..results.record import AS_EXPECTED, Results
from . import options

_ITEMS_SHOWN = 3
_SECTIONS = {
    Section.REFUSED: "What the library rejects, as the standard allows",
    Section.UNTESTED: "What was not run, or could not be tested",
}


def add_arguments(add: options.Add) -> None:
    add("results", metavar="RESULTS", nargs="+", help=options.RESULTS)
    add("--expected-failures", metavar="FILE", required=True, help="the file to write")
    add("--only-fixes", action="store_true", help="drop what now passes, and add nothing")


def execute(given: Namespace) -> int:
    results = options.load_results(*given.results)
    blessing = bless_file(Path(given.expected_failures), results, load_suite(), given.only_fixes)
    lines = list(_changes(blessing))
    lines = lines or ["Updated    The entries." if blessing.is_changed else "no change"]
    lines += _remarks(blessing, results)
    print(f"{one_line(given.expected_failures)}:", *map(one_line, lines), sep="\n  ")
    if obstacles := results.obstacles(one_shard=True):
        problems = "; ".join(obstacles)
        raise NoVerdict(f"{problems}. That cannot be blessed, unlike the rest: mend it, run again.")
    return AS_EXPECTED


def _changes(blessing: Blessing) -> Iterator[str]:
    for edits, wholly, partly in (
        (blessing.dropped, "Dropped", "Narrowed"),
        (blessing.added, "Added", "Widened"),
        (blessing.withheld, "NOT added", "NOT added"),
    ):
        for edit in edits:
            verb = partly if edit.is_partial else wholly
            verb = "Listed" if edits is blessing.added and edit.section in _SECTIONS else verb
            noun = "mode" if all(map(is_mode, edit.items)) else "case"
            size = count(len(set(map(case_of, edit.items))), noun)
            yield f"{verb:<11}{_SECTIONS.get(edit.section, edit.reason)} ({size})"
            if edit.section in _SECTIONS and edit.reason:
                yield f"{'':<11}{edit.reason}"
            yield f"{'':<11}{some(sorted(edit.items), _ITEMS_SHOWN)}"
    for reason in blessing.reworded:
        yield f"Reworded   {reason}"
    for file, old, new in blessing.not_moved:
        yield f"NOT raised refusals in {file}, from {old} to {new}"
    for file, old, new in blessing.moved:
        yield f"{'Raised' if new > old else 'Lowered':<11}refusals in {file}, from {old} to {new}"
    before, after = blessing.old, blessing.new
    if (before.format, before.release) != (after.format, after.release):
        yield f"Updated    The list now has format {after.format}, and is for release {after.release}."
    if after.is_complete and not before.is_complete:
        yield "Pinned     From now on the gate is red if any other case is refused or goes untested."
    if modes := [mode for mode in after.modes if mode not in before.modes]:
        yield f"Pinned     The library must go on compiling in {', '.join(modes)}."
    if after.header != before.header:
        yield "Pinned     The list is for your own header. A run that finds another gives no verdict."


def _remarks(blessing: Blessing, results: Results) -> Iterator[str]:
    if any(run.selection.gaps for run in results.runs):
        yield (
            "Note       The run was partial. If a case that it left out fails too, or is listed and "
            "has been fixed too, that will turn the gate red. Bless a whole run to settle them all."
        )
    if unexplained := {c.id for run in results.runs for c in run.cases if c.unexplained}:
        yield (
            f"Note       A fault kept {count(len(unexplained), 'failure')} from being explained, so "
            "the list may not record whether the library rejects them. Run again, and bless that."
        )
    if blessing.new.is_measured:
        yield "Note       A list with 'measured' pins no refusal. Remove that key to pin them."
    elif not blessing.new.is_complete or blessing.new.release != __version__:
        yield "Note       To bring the list up to date, bless a whole run without --only-fixes."
