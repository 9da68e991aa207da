"""Working out the conditions of an entry, so that it holds for some configurations and no others.

A cell is one combination of values, such as libc++ 18 in C++17. Conditions are a set of cells.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ..basics.versions import numbers
from ..results.record import Description
from .entries import Entry


class Cell(NamedTuple):
    """An empty field stands for any value."""

    library: str = ""
    version: str = ""
    compiler: str = ""
    target: str = ""
    toolchain: str = ""
    edition: str = ""


Cells = frozenset[Cell]
_Row = tuple[tuple[str, ...], ...]  # Like a cell, with a list of values in each field.


class Vocabulary(NamedTuple):
    """What the conditions that are written into one list must and may name."""

    always_the_library: bool  # The list has entries for other libraries too.
    has_compilers: bool  # The list's format has that condition.
    has_targets: bool


def narrowed(entry: Entry, excluded: list[Description], keep: Iterable[Cell]) -> Cells:
    """Returns the entry's cells, with each that holds for an excluded one cut down to `keep`."""
    fields = (
        [entry.library],
        entry.versions,
        entry.compilers,
        entry.targets,
        entry.toolchains,
        entry.editions,
    )
    cells = set(itertools.starmap(Cell, itertools.product(*(each or [""] for each in fields))))
    lost = {cell for cell in cells if hold_for_any([cell], entry, excluded)}
    parts = {Cell(*(new or old for new, old in zip(part, cell))) for cell in lost for part in keep}
    return frozenset(cells - lost | parts)


def separating(
    inside: list[Description], outside: list[Description], vocabulary: Vocabulary
) -> Cells | None:
    """Returns the widest cells that hold for all of `inside` and none of `outside`, if any do."""
    for cells in zip(*(_cells_around(toolchain, vocabulary) for toolchain in inside)):
        if not hold_for_any(cells, Entry(), outside):
            return frozenset(cells)
    return None


def _cells_around(t: Description, vocabulary: Vocabulary) -> Iterator[Cell]:
    """Yields cells that hold for a configuration, from the widest to the narrowest.

    A header that is laid over a library has that library's macros, which say nothing about it.
    """
    release = ".".join(map(str, numbers(t.library_release)))
    versions = ("", "") if t.is_overlay else (t.library_version, release or t.library_version)
    library = "" if t.is_overlay else t.library
    widest = Cell(library if vocabulary.always_the_library else "")
    cells = [widest, Cell(library), *(Cell(library, version) for version in versions)]
    if vocabulary.has_compilers:  # Unlike a toolchain's name, this outlasts an upgrade.
        cells.append(widest._replace(compiler=t.compiler))
    if vocabulary.has_targets:
        cells.append(widest._replace(target=t.target))
        cells.append(widest._replace(compiler=t.compiler, target=t.target))
    for cell in (*cells, widest._replace(toolchain=t.name)):
        yield cell
        yield cell._replace(edition=t.edition)


def hold_for_any(cells: Iterable[Cell], like: Entry, toolchains: list[Description]) -> bool:
    return any(entry.applies_to(t) for entry in entries_for(cells, like) for t in toolchains)


def entries_for(cells: Iterable[Cell], like: Entry) -> Iterator[Entry]:
    """Yields a few copies of `like` whose conditions together are exactly these cells."""
    rows: list[_Row] = [tuple((value,) for value in cell) for cell in sorted(set(cells))]
    for name in ("edition", "version", "compiler", "target", "toolchain"):
        # Rows that differ only in this field become one, with a list of values there.
        at = Cell._fields.index(name)
        merged: dict[tuple[_Row, _Row, bool], list[str]] = defaultdict(list)
        for row in rows:
            merged[row[:at], row[at + 1 :], row[at] == ("",)] += row[at]
        rows = [(*before, tuple(values), *after) for (before, after, _), values in merged.items()]
    for (library,), *lists in rows:
        versions, compilers, targets, toolchains, editions = (
            tuple(filter(None, each)) for each in lists
        )
        yield replace(
            like,
            library=library,
            versions=versions,
            compilers=compilers,
            targets=targets,
            toolchains=toolchains,
            editions=editions,
        )
